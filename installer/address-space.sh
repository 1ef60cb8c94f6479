# Sourced by launch.sh and stage.sh. Sets $fit to the JVM flags that "ulimit -v" calls for.
# Left alone, the JVM reserves half that limit for its heap, 1 GB for classes and 64 MB for each
# busy thread's malloc, and dies.
fit=
address_kb=$(ulimit -v 2>/dev/null) || address_kb=unlimited
if [ "$address_kb" != unlimited ]; then
  if [ "$address_kb" -lt 1000000 ]; then
    echo "dmin: 'ulimit -v' allows $address_kb KB of address space, but Java needs 1000000" >&2
    exit 3
  fi
  export MALLOC_ARENA_MAX=1
  heap_mb=$(((address_kb / 1024 - 700) / 2))
  fit="-XX:ErgoHeapSizeLimit=$((heap_mb < 30720 ? heap_mb : 30720))m -XX:CompressedClassSpaceSize=64m"
  fit+=" -XX:ReservedCodeCacheSize=64m -XX:ParallelGCThreads=4 -XX:CICompilerCount=2"
fi
