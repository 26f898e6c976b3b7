# Packs the command for npm on each platform. It publishes nothing: the tarballs are left as artifacts of the run.
name: release
on:
  workflow_dispatch:
    inputs:
      version:
        description: The version, such as 0.1.0
        required: true
permissions:
  contents: read
jobs:
  pack:
    strategy:
      matrix:
        os: [ubuntu-22.04, ubuntu-22.04-arm, macos-15-intel, macos-15, windows-2022]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    env:
      VERSION: ${{ inputs.version }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: |
          perl -pi -e 's|<version>[0-9.]+-SNAPSHOT</version>|<version>$ENV{VERSION}</version>|' pom.xml ./*/pom.xml integrations/*/pom.xml
          mvn --batch-mode -Dquick -Dmaven.test.skip -pl cli -am package
          node integrations/npm/pack.js "$VERSION" staged "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      - name: Try the packages
        run: |
          mkdir "$RUNNER_TEMP/try" && cp -R staged examples/site "$RUNNER_TEMP/try" && cd "$RUNNER_TEMP/try"
          npm init --yes && npm install ./staged/*.tgz
          npx pullquote site site/new --was site/old
      - uses: actions/upload-artifact@v4
        with:
          name: npm-${{ matrix.os }}
          path: staged/*.tgz
