# The part of the launcher that runs a command with --spark. It is sourced, with `home`, `java`, `jar`, `cache`,
# `master` and `options` set, and does not return.

set +f

spark_is_current() {
  [[ -f $spark_jar && -s $cache/spark.classpath ]] && is_current "$spark_jar" &&
    [[ -z $(find "$home"/spark/{pom.xml,src/main} -newer "$spark_jar" -print -quit) ]]
}

build_spark() {
  local log=$cache/build.log
  spark_is_current && return
  hash mvn 2>/dev/null || fail "building needs Maven, and there is no mvn on the PATH"
  echo "ramjet: building the Spark module with Maven; the first time, this downloads Spark" >&2
  if ! (cd "$home" && mvn -B -ntp -q -pl spark -am -Dmaven.test.skip -Dramjet.launcher package) >"$log" 2>&1; then
    tail -n 40 "$log" >&2
    fail "the build failed; the whole log is in $log"
  fi
  cp "$home/spark/target/spark.classpath" "$cache/" &&
    cp "$home/spark/target/ramjet-spark.jar" "$spark_jar.new" && mv -f "$spark_jar.new" "$spark_jar"
}

if [[ -f $home/spark/pom.xml ]]; then
  spark_jar=$cache/ramjet-spark.jar
  spark_is_current || locked build_spark || exit 2
else
  spark_jar=$home/lib/ramjet-spark.jar
  [[ -f $spark_jar ]] || fail "this distribution was built without the spark module"
  [[ -n ${SPARK_HOME:-} ]] || fail "--spark needs SPARK_HOME to name an installation of Spark 4"
fi

# A local run has no reason to listen beyond this machine.
[[ $master == local* ]] && export SPARK_LOCAL_IP=${SPARK_LOCAL_IP:-127.0.0.1}
main=dev.ramjet.internal.spark.command.Driver

if [[ -z ${SPARK_HOME:-} ]]; then
  spark_classes=$(<"$cache/spark.classpath")
elif [[ -x $SPARK_HOME/bin/spark-submit ]]; then
  # That script knows the cluster's settings, and starts a JVM of its own.
  own="-Dlog4j2.configurationFile=classpath:dev/ramjet/internal/spark/log4j2.properties"
  for option in "${options[@]}"; do
    [[ $option == -Dramjet.* ]] && own+=" $option"
  done
  export SPARK_SUBMIT_OPTS="${SPARK_SUBMIT_OPTS:-} $own ${RAMJET_OPTS:-}"
  exec "$SPARK_HOME/bin/spark-submit" --master "$master" --deploy-mode client --class "$main" \
    --driver-class-path "$spark_jar:$jar" "$spark_jar" "$@"
elif [[ -d $SPARK_HOME/jars ]]; then
  spark_classes=$SPARK_HOME/jars/*
else
  fail "SPARK_HOME is $SPARK_HOME, which has no bin/spark-submit"
fi
# The command's class-data archive is for another class path.
exec "$java" "@${BASH_SOURCE[0]%/*}/spark.options" "${options[@]/#-XX:SharedArchiveFile=*/-Xshare:auto}" \
  -cp "$spark_jar:$jar:$spark_classes" "$main" "$@"
