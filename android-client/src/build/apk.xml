<?xml version="1.0" encoding="UTF-8"?>
<!-- The steps that the Android SDK would take. pom.xml fetches the tools and sets the properties. -->
<project>
  <property name="tools" location="${android.work}/tools"/>
  <property name="linked" location="${android.work}/resources.apk"/>

  <target name="resources">
    <unzip src="${tools}/apktool-lib.jar" dest="${tools}" overwrite="false">
      <patternset includes="**/${aapt2} **/android-framework.jar"/>
      <flattenmapper/>
    </unzip>
    <chmod file="${tools}/aapt2" perm="u+x"/>
    <exec executable="${tools}/aapt2" failonerror="true">
      <arg line="compile --dir src/main/res -o"/>
      <arg file="${android.work}/compiled.zip"/>
    </exec>
    <mkdir dir="${project.build.directory}/generated-sources/android"/>
    <exec executable="${tools}/aapt2" failonerror="true">
      <arg line="link --manifest src/main/AndroidManifest.xml --version-name ${project.version} -I"/>
      <arg file="${tools}/android-framework.jar"/>
      <arg value="--java"/>
      <arg file="${project.build.directory}/generated-sources/android"/>
      <arg value="-o"/>
      <arg file="${linked}"/>
      <arg file="${android.work}/compiled.zip"/>
    </exec>
  </target>

  <!-- Maven puts no AAR on a class path, so their classes join the tests' own. -->
  <target name="for-tests">
    <macrodef name="open">
      <attribute name="aar"/>
      <sequential>
        <unzip dest="${android.work}/for-tests/@{aar}" overwrite="false">
          <fileset dir="${android.work}/for-tests" includes="@{aar}-*.aar"/>
          <patternset includes="classes.jar"/>
        </unzip>
        <unzip src="${android.work}/for-tests/@{aar}/classes.jar" dest="${project.build.testOutputDirectory}" overwrite="false"/>
      </sequential>
    </macrodef>
    <open aar="accessibility-test-framework"/>
    <open aar="appcompat"/>
    <open aar="cardview"/>
    <open aar="core"/>
    <open aar="espresso-idling-resource"/>
    <open aar="material"/>
    <open aar="monitor"/>
    <mkdir dir="${project.build.testOutputDirectory}/com/android/tools"/>
    <propertyfile file="${project.build.testOutputDirectory}/com/android/tools/test_config.properties">
      <entry key="android_merged_manifest" value="${basedir}/src/main/AndroidManifest.xml"/>
      <entry key="android_resource_apk" value="${linked}"/>
      <entry key="android_custom_package" value="org.openguide.app"/>
    </propertyfile>
  </target>

  <target name="apk">
    <pathconvert property="libraries" refid="maven.runtime.classpath" pathsep="${line.separator}">
      <regexpmapper from="^(.*\.jar)$$" to="\1"/>
    </pathconvert>
    <echo file="${android.work}/libraries.txt" message="${libraries}"/>
    <jar destfile="${android.work}/app.jar" basedir="${project.build.outputDirectory}"/>
    <java classname="com.android.tools.r8.D8" classpath="${tools}/r8.jar" fork="true" failonerror="true">
      <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
      <arg line="--release --min-api 26 --lib"/>
      <arg file="${java.home}"/>
      <arg value="--lib"/>
      <arg file="${org.robolectric:android-all:jar}"/>
      <arg value="--output"/>
      <arg file="${android.work}/dex.zip"/>
      <arg file="${android.work}/app.jar"/>
      <arg value="@${android.work}/libraries.txt"/>
    </java>
    <delete file="${android.work}/unsigned.apk"/>
    <!-- Android maps resources.arsc into memory, so it must stay uncompressed. -->
    <zip destfile="${android.work}/unsigned.apk" keepcompression="true" filesonly="true">
      <zipfileset src="${linked}"/>
      <zipfileset src="${android.work}/dex.zip"/>
      <zipfileset src="${com.squareup.okhttp3:okhttp:jar}" excludes="**/*.class META-INF/**"/>
    </zip>
    <java sourcefile="src/build/Sign.java" classpath="${tools}/apksig.jar" fork="true" dir="${basedir}" failonerror="true">
      <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
      <arg file="${android.key}"/>
      <arg file="${android.work}/unsigned.apk"/>
      <arg file="${project.build.directory}/openguide.apk"/>
    </java>
  </target>
</project>
