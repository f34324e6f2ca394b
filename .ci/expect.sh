# shellcheck shell=bash
# expect STATUS TEXT COMMAND...: the command exits so, and prints the text.
expect() {
  local status=0 output
  output=$(timeout 600 "${@:3}" 2>&1) || status=$?
  if [[ $status != "$1" || $output != *"$2"* ]]; then
    printf '%s\nexpected status %s and: %s\ngot status %s and: %s\n' "${*:3}" "$1" "$2" "$status" "$output" >&2
    exit 1
  fi
}
