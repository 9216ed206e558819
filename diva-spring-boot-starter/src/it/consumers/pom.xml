<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
    <modelVersion>4.0.0</modelVersion>

    <groupId>com.example</groupId>
    <artifactId>consumers</artifactId>
    <version>1</version>
    <packaging>pom</packaging>
    <description>Applications that use the installed starter. None inherits from this pom or from Diva's.</description>

    <modules>
        <module>harness</module>
        <module>form-library</module>
        <module>starter-alone</module>
        <module>data-jdbc</module>
        <module>data-jdbc-boot-3</module>
        <module>kotlin</module>
        <module>lombok</module>
        <module>boot-4</module>
        <module>boot-3</module>
    </modules>
</project>
