package dev.aevum.compiler.load.table;

import dev.aevum.compiler.diagnostic.Concern;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.SourceFile;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.source.InputFiles;
import dev.aevum.formats.csv.CsvError;
import dev.aevum.formats.csv.TableText;
import dev.aevum.runtime.program.FileNames;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Term;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Finds and decodes the file that a {@code facts} directive names. */
final class TableFile {
  private static final long LARGEST = 1L << 30;

  private TableFile() {}

  /** The text of a table, or null after an error. */
  static @Nullable SourceFile read(
      Term name,
      @Nullable Charset encoding,
      Position position,
      Path folder,
      InputFiles inputs,
      Diagnostics diagnostics) {
    if (!(name instanceof Atom atom) || name == Atom.NIL) {
      diagnostics.error(
          position, "the table's file name is not an atom", "put it in single quotes: 'rates.csv'");
      return null;
    }
    String cause;
    String shown = atom.name;
    try {
      Path path = folder.resolve(FileNames.path(atom.name));
      shown = FileNames.text(path);
      if (inputs.isFolder(path)) {
        cause = "it is a folder";
      } else if (inputs.size(path) > LARGEST) {
        cause = "it is larger than 1 GB";
      } else {
        return checked(shown, TableText.decode(inputs.read(path), encoding), position, diagnostics);
      }
    } catch (NoSuchFileException e) {
      diagnostics.error(
          position,
          "cannot find the table " + shown,
          "a relative path starts from the folder of this source file");
      return null;
    } catch (AccessDeniedException e) {
      cause = "permission denied";
    } catch (IOException | InvalidPathException e) {
      cause = e.getMessage();
    }
    diagnostics.error(position, "cannot read the table " + shown + ": " + cause);
    return null;
  }

  private static @Nullable SourceFile checked(
      String name, TableText decoded, Position directive, Diagnostics diagnostics) {
    SourceFile file = new SourceFile(name, decoded.text());
    CsvError fault = decoded.fault();
    if (fault != null) {
      diagnostics.error(new Position(file, fault.offset()), fault.message(), fault.hint());
      return null;
    }
    CsvError doubt = decoded.doubt();
    if (doubt != null) {
      diagnostics.warning(
          Concern.of(Warning.ENCODING, directive),
          new Position(file, doubt.offset()),
          doubt.message(),
          doubt.hint());
    }
    return file;
  }
}
