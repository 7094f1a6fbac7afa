#!/usr/bin/env bash
# Stands in for gpt in the tests of batch.sh. The input's first line says how the run goes.
value() {
  # Like gpt's XML parser, refuse a bare ampersand.
  [[ $(printf '%s' "$1" | sed -E 's/&(amp|lt|gt|quot);//g') != *[\&\<]* ]] || exit 9
  printf '%s' "$1" | sed 's/&lt;/</g; s/&gt;/>/g; s/&quot;/"/g; s/&amp;/\&/g'
}
for argument in "$@"; do
  case $argument in
    -Pinput=*) input=$(value "${argument#*=}") || exit 9 ;;
    -Poutput=*) output=$(value "${argument#*=}") || exit 9 ;;
  esac
done
printf '%s\n' "$@"
cat "$1" -
behaviour=$(cat "$input") || exit 1
[[ $behaviour == silent ]] && exit 0
echo "$behaviour" >"$output"
if [[ $output == *.dim ]]; then
  mkdir "${output%.dim}.data"
  echo "$behaviour" >"${output%.dim}.data/band.img"
fi
case $behaviour in
  bad) exit 1 ;;
  slow) echo $$ >"$input.new" && mv "$input.new" "$input.pid" && exec sleep 60 ;;
esac
