<?xml version="1.0" encoding="UTF-8"?>
<!-- The consumers take what they can from the user's local repository. Never a snapshot: that could be an older Diva. -->
<settings xmlns="http://maven.apache.org/SETTINGS/1.0.0">
    <profiles>
        <profile>
            <id>local-first</id>
            <repositories>
                <repository>
                    <id>local-first</id>
                    <url>@localRepositoryUrl@</url>
                    <releases>
                        <checksumPolicy>ignore</checksumPolicy>
                    </releases>
                    <snapshots>
                        <enabled>false</enabled>
                    </snapshots>
                </repository>
            </repositories>
            <pluginRepositories>
                <pluginRepository>
                    <id>local-first</id>
                    <url>@localRepositoryUrl@</url>
                    <releases>
                        <checksumPolicy>ignore</checksumPolicy>
                    </releases>
                    <snapshots>
                        <enabled>false</enabled>
                    </snapshots>
                </pluginRepository>
            </pluginRepositories>
        </profile>
    </profiles>
    <activeProfiles>
        <activeProfile>local-first</activeProfile>
    </activeProfiles>
</settings>
