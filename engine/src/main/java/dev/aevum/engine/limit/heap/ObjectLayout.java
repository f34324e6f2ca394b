package dev.aevum.engine.limit.heap;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Shared;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The size and the parts of the objects of a class, with compressed pointers. Fields are found by
 * reflection, so that no frame, solver or library has to describe itself.
 */
final class ObjectLayout {
  /** Of what belongs to the program or the host, and not to a query. */
  static final ObjectLayout SHARED = new ObjectLayout(0, List.of(), false);

  /** Taken from a class, so that it holds when a build relocates ours. */
  private static final String OUR_CLASSES =
      commonStart(ObjectLayout.class.getName(), Machine.class.getName());

  private static final int HEADER = 12;
  private static final int REFERENCE = 4;
  private static final int HASH_ENTRY = 40;

  /** Its string, and its entry in the table of atoms. */
  private static final int ATOM = 144;

  private static final ObjectLayout FOREIGN = new ObjectLayout(24, List.of(), true);

  private static final ClassValue<ObjectLayout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected ObjectLayout computeValue(Class<?> type) {
          return describe(type);
        }
      };

  private final int size;
  private final Field[] references;

  /** Whether the class is not ours, so that its fields are closed, or its size varies. */
  private final boolean foreign;

  private ObjectLayout(int size, List<Field> references, boolean foreign) {
    this.size = size;
    this.references = references.toArray(new Field[0]);
    this.foreign = foreign;
  }

  static ObjectLayout of(Object object) {
    return LAYOUTS.get(object.getClass());
  }

  private static ObjectLayout describe(Class<?> type) {
    if (type.isArray() || type == Atom.class || !isOurs(type)) {
      return FOREIGN;
    }
    return isShared(type) ? SHARED : ofFields(type);
  }

  private static boolean isShared(Class<?> type) {
    return Shared.class.isAssignableFrom(type)
        || type == Functor.class
        || Enum.class.isAssignableFrom(type);
  }

  /** The classes of a driver or a host have no bound, and are not looked into. */
  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith(OUR_CLASSES);
  }

  /** The next frame and the tail of a list come first, to be visited last: few parts then wait. */
  private static ObjectLayout ofFields(Class<?> type) {
    int size = HEADER;
    List<Field> references = new ArrayList<>();
    for (Class<?> owner = type; isOurs(owner); owner = owner.getSuperclass()) {
      int below = references.size();
      for (Field field : owner.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          size += width(field.getType());
          if (!field.getType().isPrimitive()
              && !isShared(field.getType())
              && field.trySetAccessible()) {
            references.add(field);
          }
        }
      }
      Collections.reverse(references.subList(below, references.size()));
      Collections.rotate(references, references.size() - below);
    }
    return new ObjectLayout((size + 7) & -8, references, false);
  }

  private static String commonStart(String one, String other) {
    return one.substring(0, Arrays.mismatch(one.toCharArray(), other.toCharArray()));
  }

  private static int width(Class<?> type) {
    if (type == long.class || type == double.class) {
      return Long.BYTES;
    }
    return type == byte.class || type == boolean.class ? 1 : REFERENCE;
  }

  long size(Object object) {
    return foreign ? size + contents(object) : size;
  }

  private static long contents(Object object) {
    if (object instanceof Atom atom) {
      return ATOM + (long) atom.name.length();
    } else if (object.getClass().isArray()) {
      return (long) Array.getLength(object) * width(object.getClass().getComponentType());
    } else if (object instanceof BigInteger integer) {
      return 32L + integer.bitLength() / Byte.SIZE;
    } else if (object instanceof CharSequence text) {
      return text.length();
    } else if (object instanceof Map<?, ?> map) {
      return (long) HASH_ENTRY * (map.size() + 1);
    } else if (object instanceof Collection<?> items) {
      return (long) (items instanceof Set ? HASH_ENTRY : REFERENCE) * (items.size() + 4);
    } else if (object instanceof BitSet bits) {
      return bits.size() / Byte.SIZE;
    }
    return object instanceof ByteArrayOutputStream buffer ? buffer.size() : 0;
  }

  void addParts(Object object, ArrayDeque<Object> pending) {
    if (!foreign) {
      addFields(object, pending);
    } else if (object instanceof Object[] array) {
      addAll(Arrays.asList(array), pending);
    } else if (object instanceof Collection<?> items) {
      addAll(items, pending);
    } else if (object instanceof Map<?, ?> map) {
      addAll(map.keySet(), pending);
      addAll(map.values(), pending);
    }
  }

  private void addFields(Object object, ArrayDeque<Object> pending) {
    try {
      for (Field field : references) {
        add(field.get(object), pending);
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("a field that was opened is closed", e);
    }
  }

  private static void addAll(Collection<?> parts, ArrayDeque<Object> pending) {
    for (Object part : parts) {
      add(part, pending);
    }
  }

  private static void add(@Nullable Object part, ArrayDeque<Object> pending) {
    if (part != null) {
      pending.push(part);
    }
  }
}
