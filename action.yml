name: Pullquote
description: Keeps the links to a site alive when it is reorganised, or checks links to passages.
inputs:
  command:
    description: site or check.
    default: site
  dir:
    description: For site, the folder that the site was built into. For check, the files' folder.
    default: .
  url:
    description: For site, its public address. The site that is published there is the last build.
  was:
    description: For site, other earlier builds than that, oldest first, one on each line.
  args:
    description: More options, one on each line, such as --fail-lost.
runs:
  using: composite
  steps:
    - id: sources
      shell: bash
      run: |
        echo "key=$("$GITHUB_ACTION_PATH/integrations/action/key")" >>"$GITHUB_OUTPUT"
        echo "built=$(cd "$GITHUB_ACTION_PATH" && pwd)/cli/target/launcher" >>"$GITHUB_OUTPUT"
    - id: cache
      uses: actions/cache@v4
      with:
        path: ${{ steps.sources.outputs.built }}/pullquote.jar
        key: pullquote-${{ steps.sources.outputs.key }}
    - shell: bash
      run: '"$GITHUB_ACTION_PATH/integrations/action/run"'
      env:
        PULLQUOTE_CACHED: ${{ steps.cache.outputs.cache-hit }}
        PULLQUOTE_COMMAND: ${{ inputs.command }}
        PULLQUOTE_DIR: ${{ inputs.dir }}
        PULLQUOTE_URL: ${{ inputs.url }}
        PULLQUOTE_WAS: ${{ inputs.was }}
        PULLQUOTE_ARGS: ${{ inputs.args }}
