<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
    <modelVersion>4.0.0</modelVersion>

    <parent>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-starter-parent</artifactId>
        <version>3.5.16</version>
        <relativePath/>
    </parent>

    <groupId>com.example</groupId>
    <artifactId>data-jdbc-boot-3</artifactId>
    <version>1</version>
    <description>The application in ../data-jdbc on Spring Boot 3.</description>

    <dependencies>
        <dependency>
            <groupId>io.github.formdiva</groupId>
            <artifactId>diva-spring-boot-starter</artifactId>
            <version>@project.version@</version>
        </dependency>
        <dependency>
            <groupId>org.springframework.boot</groupId>
            <artifactId>spring-boot-starter-data-jdbc</artifactId>
        </dependency>
        <dependency>
            <groupId>com.h2database</groupId>
            <artifactId>h2</artifactId>
            <scope>runtime</scope>
        </dependency>
        <dependency>
            <groupId>org.springframework.boot</groupId>
            <artifactId>spring-boot-starter-test</artifactId>
            <scope>test</scope>
        </dependency>
        <dependency>
            <groupId>org.jsoup</groupId>
            <artifactId>jsoup</artifactId>
            <version>@jsoup.version@</version>
            <scope>test</scope>
        </dependency>
    </dependencies>

    <build>
        <sourceDirectory>../data-jdbc/src/main/java</sourceDirectory>
        <testSourceDirectory>../data-jdbc/src/test/java</testSourceDirectory>
        <resources>
            <resource>
                <directory>../data-jdbc/src/main/resources</directory>
            </resource>
        </resources>
    </build>
</project>
