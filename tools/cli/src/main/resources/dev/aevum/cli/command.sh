#!/bin/sh
# Runs the jars in ../lib: Aevum itself, or a rule base that aevum build --app wrote.
# JAVA_HOME chooses the Java, and JAVA_OPTS adds JVM flags.
set -eu

self=$0
while [ -L "$self" ]; do
  link=$(readlink -- "$self")
  case $link in
    /*) self=$link ;;
    *) self=$(dirname -- "$self")/$link ;;
  esac
done
case $self in */*) ;; *) self=./$self ;; esac
lib=$(CDPATH='' cd -P -- "${self%/*}/.." && pwd)/lib

if [ ! -f "$lib/launch.sh" ]; then
  printf 'aevum: cannot find %s; link to this script instead of copying it\n' "$lib/launch.sh" >&2
  exit 2
fi
. "$lib/launch.sh"
prepare "$lib"
if [ -f "$lib/rules.jar" ]; then
  path=$lib/rules.jar package=dev.aevum.runner training=JarTraining
else
  path=$lib/* package=dev.aevum.cli training=SourceTraining
fi

if [ "$*" = --train ]; then
  train "$path" "$lib" "$package.$training" || fail "cannot write a class archive to $lib with $java"
else
  launch "$path" "$lib" "$package.Main" "$@"
fi
