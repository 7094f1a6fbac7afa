#!/usr/bin/env bash
# Runs a gpt graph over many scenes. Written for Bash 3.2, which macOS ships, and as one file,
# because sbatch copies the script that it is given.
set -u

usage() {
  cat <<'END'
Usage: batch.sh [--gpt PATH] [--format NAME] [--no-share] GRAPH SCENES OUTPUT [GPT OPTIONS...]

  GRAPH          a graph that reads ${input} and writes ${output}
  SCENES         a folder of products, or a text file with one path a line
  OUTPUT         the folder for the products; scenes already there are skipped
  --gpt PATH     SNAP's gpt (default: $GPT, else gpt on the PATH)
  --format NAME  replaces the graph's format: BEAM-DIMAP, GeoTIFF, GeoTIFF-BigTIFF, NetCDF4-CF...
  --no-share     takes all the scenes, for a Slurm array task that has a list of its own
  GPT OPTIONS    passed on, such as -q 4 -c 1G -Pname=value

As a Slurm array task it takes its own share of the scenes.
Exit status: 0 all done, 1 some failed, 2 bad arguments, 128 + N stopped by signal N.
END
}

refuse() {
  printf 'batch.sh: %s\n' "$1" >&2
  exit 2
}

# Prints a text file as UTF-8 with Unix line ends, however Windows saved it.
plain_text() {
  case $(od -An -tx1 -N2 <"$1" | tr -d ' \n') in
    fffe | feff) iconv -f UTF-16 -t UTF-8 <"$1" ;;
    ??00) iconv -f UTF-16LE -t UTF-8 <"$1" ;;
    00??) iconv -f UTF-16BE -t UTF-8 <"$1" ;;
    *) cat <"$1" ;;
  esac | LC_ALL=C sed $'1s/^\xef\xbb\xbf//; s/\r$//' | LC_ALL=C tr '\r' '\n' | LC_ALL=C tr -d '\000\032'
}

# gpt pastes values into the graph's XML as they are.
xml_text() {
  printf '%s' "$1" | LC_ALL=C sed 's/&/\&amp;/g; s/</\&lt;/g; s/>/\&gt;/g; s/"/\&quot;/g'
}

is_windows_path() {
  [[ $1 == [A-Za-z]:[\\/]* || $1 == \\\\* ]]
}

# Succeeds in Git Bash, MSYS2 and Cygwin, which open Windows paths as they are.
on_windows() {
  [[ $OSTYPE == msys* || $OSTYPE == cygwin* ]]
}

# Prints a path as this system writes it. Fails on a Windows path that leads nowhere here.
native() {
  if ! is_windows_path "$1"; then
    printf '%s' "$1"
  elif on_windows; then
    printf '%s' "${1//\\//}"
  elif [[ -e $1 ]]; then
    printf '%s' "./$1"
  else
    wslpath -u "$1" 2>/dev/null
  fi
}

is_absolute() {
  [[ $1 == /* ]] || { on_windows && is_windows_path "$1"; }
}

# Sets graph to the text that gpt will get, and extension to that of its products.
# shellcheck disable=SC2016 # The graph's variables are not the shell's.
load_graph() {
  [[ -f $1 && -r $1 ]] || refuse "cannot read the graph '$1': check its path."
  # Every value gets escaped, so no variable may stay in a CDATA section.
  graph=$(plain_text "$1" | LC_ALL=C sed 's/<!\[CDATA\[\(\${[A-Za-z0-9_.]*}\)\]\]>/\1/g')
  graph="<${graph#*<}"
  [[ $graph =~ \$\{?input && $graph =~ \$\{?output ]] ||
    refuse "the graph '$1' must read \${input} and write \${output}: put them in its file elements."
  local writer='<operator>Write</operator>' named=BEAM-DIMAP
  local after=${graph#*"$writer"}
  if [[ $graph == *"$writer"*'<formatName>'* ]]; then
    named=${after#*<formatName>}
    named=${named%%<*}
    if [[ -n $format ]]; then
      graph="${graph%%"$writer"*}$writer${after%%<formatName>*}<formatName>$format</formatName>${after#*</formatName>}"
    fi
  elif [[ -n $format ]]; then
    refuse "--format needs a formatName in the graph's Write node: add one."
  fi
  case ${format:-$named} in
    BEAM-DIMAP) extension=dim ;;
    GeoTIFF | GeoTIFF-BigTIFF | GeoTIFF+XML) extension=tif ;;
    NetCDF-CF | NetCDF4-CF | NetCDF-BEAM | NetCDF4-BEAM) extension=nc ;;
    *) refuse "cannot write '${format:-$named}': give --format BEAM-DIMAP, GeoTIFF, GeoTIFF-BigTIFF or NetCDF4-CF." ;;
  esac
}

# Prints the file by which SNAP opens a product that is a folder. Fails if the folder has none.
header_of() {
  local file
  for file in "$1"/{manifest.safe,product.xml,VOL-*,VDF*,vdf*,*.xemt,{TSX,TDX,TDM,PAZ}[12]_*.xml} \
    "$1/${1##*/}.xml"; do
    [[ -f $file ]] && printf '%s' "$file" && return 0
  done
  return 1
}

# Prints the products in a folder, in an order that every machine agrees on.
folder_scenes() {
  local path
  shopt -s nocasematch
  for path in "$1"/*; do
    case $path in
      *.zip | *.safe | *.dim | *.tif | *.tiff | *.nc | *.h5 | *.n1 | *.e1 | *.e2) printf '%s\n' "$path" ;;
      *.data) ;; # The bands of a .dim file.
      *)
        if [[ ! -d $path || $path -ef $output ]]; then
          :
        elif header_of "$path" >/dev/null; then
          printf '%s\n' "$path"
        else
          printf 'Left out %s: it holds no known header. If it is a product, name it in a list.\n' "$path" >&2
        fi
        ;;
    esac
  done | LC_ALL=C sort
}

# Prints the paths in a list, without blank lines, comments and the quotes that Explorer adds.
listed_scenes() {
  local path candidate folder
  folder=$(dirname -- "$1")
  plain_text "$1" |
    LC_ALL=C sed 's/^[[:space:]]*//; s/[[:space:]]*$//; /^#/d; s/^"\(.*\)"$/\1/; /^$/d' |
    while LC_ALL=C IFS= read -r path || [[ -n $path ]]; do
      if is_windows_path "$path"; then
        candidate=$(native "$path") || candidate=$path
      else
        for candidate in "$path" "$folder/$path" "${path//\\//}" "$folder/${path//\\//}" "$path"; do
          [[ -e $candidate ]] && break
        done
      fi
      printf '%s\n' "$candidate"
    done
}

# Turns paths into three lines each: the path, the output's name, and an earlier scene that has
# that name. Prints only this task's share.
share_of() {
  LC_ALL=C awk -v share="$1" -v shares="$2" '
    { path = $0; sub(/\/+$/, "", path); sub(/^\.\//, "", path) }
    seen[path]++ { next }
    {
      name = path
      sub(/\/(manifest\.safe|product\.xml)$/, "", name)
      sub(/.*\//, "", name)
      if (match(tolower(name), /.\.(safe\.zip|[a-z][a-z0-9][a-z0-9]?[a-z0-9]?)$/)) name = substr(name, 1, RSTART)
      key = tolower(name)
      if (count++ % shares == share) printf "%s\n%s\n%s\n", path, name, owner[key]
      if (owner[key] == "") owner[key] = path
    }'
}

# Sets share and shares from Slurm's variables. Slurm tells a task its index but not its rank, so the
# tasks of a list like 1,3,5,7 claim their scenes one by one instead, in the folder claims.
find_share() {
  share=0 shares=1 claims=''
  [[ -n ${SLURM_ARRAY_TASK_ID:-} && -n $sharing ]] || return 0
  local first=${SLURM_ARRAY_TASK_MIN:-0} last=${SLURM_ARRAY_TASK_MAX:-0}
  local step=${SLURM_ARRAY_TASK_STEP:-1} count=${SLURM_ARRAY_TASK_COUNT:-0}
  ((step > 0)) || step=1
  if ((count > 0 && first + (count - 1) * step == last)); then
    share=$(((SLURM_ARRAY_TASK_ID - first) / step)) shares=$count
    echo "Share $((share + 1)) of $shares. If these scenes are for this task alone, add --no-share."
  else
    # Claims go by number, so tasks with different lists must not see each other's.
    claims=$output/logs/array-${SLURM_ARRAY_JOB_ID:-0}-$first-$last-$count-$(cksum <<<"$scenes" | tr -cd 0-9)
    mkdir -p -- "$claims" 2>/dev/null || refuse "cannot write in '$output': choose another folder."
    echo "Taking the scenes that no other task of the array has taken."
  fi
}

# Succeeds unless another task has claimed the scene with this number. A requeued task keeps its own.
claim() {
  [[ -n $claims ]] || return 0
  (set -o noclobber && echo "$SLURM_ARRAY_TASK_ID" >"$claims/$1") 2>/dev/null ||
    [[ ! -e $claims/$1 || $(<"$claims/$1") == "$SLURM_ARRAY_TASK_ID" ]]
}

# Moves a finished product into place. Its main file goes last: it is what marks a scene as done.
publish() {
  local lock=$output/.partial/$1/lock part tries=0 status=0
  # Two runs may finish one scene together. A lock that outlasts the wait was left by a kill.
  until [[ -e $output/$1.$extension ]] || mkdir "$lock" 2>/dev/null || ((++tries > 30)); do sleep 1; done
  [[ -e $output/$1.$extension ]] && return 0
  for part in "$stage/product"/*; do
    [[ ${part##*/} == "$1.$extension" ]] && continue
    rm -rf -- "${output:?}/${part##*/}" && mv -- "$part" "$output/" || status=1
  done
  ((status == 0)) && mv -- "$stage/product/$1.$extension" "$output/" || status=1
  rmdir "$lock" 2>/dev/null
  return "$status"
}

# Runs gpt on one scene in a folder of its own. Sets problem if that fails.
process() {
  local input=$1 name=$2 log=$output/logs/$2.log header status
  is_absolute "$input" || input=$PWD/$input
  header=$(header_of "$input") && input=$header
  stage=$output/.partial/$name/$HOSTNAME.$$.$RANDOM
  if ! { mkdir -p -- "$stage/product" "$output/logs" && printf '%s\n' "$graph" >"$stage/graph.xml"; }; then
    problem="cannot write in $output"
    return
  fi
  "$gpt" "$stage/graph.xml" ${options[@]+"${options[@]}"} "-Pinput=$(xml_text "$input")" \
    "-Poutput=$(xml_text "$stage/product/$name.$extension")" </dev/null >"$log" 2>&1 3<&- &
  wait "$!"
  status=$?
  if [[ -e $output/$name.$extension ]]; then
    : # Another run has finished it meanwhile.
  elif ((status != 0)); then
    problem="gpt ended with status $status, see $log"
  elif [[ ! -s $stage/product/$name.$extension ]]; then
    problem="gpt wrote no product, see $log"
  elif ! publish "$name"; then
    problem="cannot move the product into $output"
  fi
}

finish() {
  rm -rf -- "$stage"
  [[ -z $stage ]] || rmdir -- "${stage%/*}" 2>/dev/null
  printf '%s' "$failures"
  echo "$written written, $skipped skipped, $failed failed$2."
  exit "$1"
}

# shellcheck disable=SC2317 # The traps call it.
stop() {
  trap '' INT TERM HUP
  local running
  running=$(jobs -p)
  if [[ -n $running ]]; then
    kill "$running" 2>/dev/null
    wait "$running"
  fi
  finish "$1" ", then stopped: run again to go on"
}

gpt=${GPT:-gpt} format='' sharing=yes
while [[ ${1:-} == -* ]]; do
  case $1 in
    -h | --help) usage && exit 0 ;;
    --no-share) sharing='' && shift ;;
    --gpt | --format)
      (($# > 1)) || refuse "$1 needs a value."
      printf -v "${1#--}" '%s' "$2"
      shift 2
      ;;
    *) refuse "unknown option '$1': gpt's own options go after the output folder." ;;
  esac
done
(($# >= 3)) || refuse "give a graph, the scenes and an output folder: see batch.sh --help."
foreign="is a Windows path: write it as this system sees it, such as /mnt/c/data"
for path in "$1" "$2" "$3"; do
  native "$path" >/dev/null || refuse "'$path' $foreign."
done
load_graph "$(native "$1")"
source=$(native "$2") output=$(native "$3")
shift 3
options=()
for option in "$@"; do
  case $option in
    -Pinput=* | -Poutput=*) refuse "${option%%=*} is set for each scene: leave it out." ;;
    -P*) options+=("$(xml_text "$option")") ;;
    *) options+=("$option") ;;
  esac
done
command -v -- "$gpt" >/dev/null || refuse "cannot find '$gpt': give SNAP's bin/gpt with --gpt."
[[ $(command -v -- "$gpt") != /usr/sbin/gpt ]] ||
  refuse "/usr/sbin/gpt is the disk tool of macOS: give SNAP's bin/gpt with --gpt."
[[ -r $source ]] || refuse "cannot read '$source': give a folder of products or a list of them."
[[ ! $source -ef $output ]] || refuse "the output folder holds the scenes: choose another."
if [[ -f $source/manifest.safe ]] || [[ -f $source && -n $(shopt -s nocasematch
  [[ $source =~ \.(zip|safe|dim|tiff?|nc|h5)$ ]] && echo product) ]]; then
  refuse "'$source' is one product: give the folder that holds it, or a list."
elif [[ -d $source ]]; then
  scenes=$(folder_scenes "$source")
  [[ -n $scenes ]] || ! header_of "${source%/}" >/dev/null ||
    refuse "'$source' is one product: give the folder that holds it, or a list."
else
  scenes=$(listed_scenes "$source")
fi
[[ -n $scenes ]] || refuse "there are no scenes in '$source': list their paths in a text file, one a line."
if ! mkdir -p -- "$output" 2>/dev/null || [[ ! -w $output ]]; then
  refuse "cannot write in '$output': choose another folder."
fi
is_absolute "$output" || output=$PWD/$output
find_share

number=0 written=0 skipped=0 failed=0 failures='' stage=''
trap 'stop 129' HUP
trap 'stop 130' INT
trap 'stop 143' TERM
while LC_ALL=C IFS= read -r scene <&3 && LC_ALL=C IFS= read -r name <&3 && LC_ALL=C IFS= read -r owner <&3; do
  number=$((number + 1))
  claim "$number" || continue
  problem=''
  if [[ ! -e $scene ]] && is_windows_path "$scene" && ! on_windows; then
    problem="it $foreign"
  elif [[ -z $name || $name == . || $name == .. ]]; then
    problem="this names no product"
  elif [[ -n $owner && ! $owner -ef $scene ]]; then
    problem="its output would have the same name as that of $owner: rename one"
  elif [[ $scene -ef $output/$name.$extension ]]; then
    problem="it is its own output: choose another output folder"
  elif [[ -e $output/$name.$extension ]]; then
    skipped=$((skipped + 1))
  elif [[ ! -e $scene ]]; then
    problem="no such file: check the path, and save a list as UTF-8"
  else
    echo "Processing $scene"
    process "$scene" "$name"
    [[ -n $problem ]] || written=$((written + 1))
    rm -rf -- "$stage"
    rmdir -- "${stage%/*}" 2>/dev/null
  fi
  if [[ -n $problem ]]; then
    failed=$((failed + 1))
    failures+="FAILED $scene: $problem"$'\n'
  elif [[ -d $output/.partial/$name ]]; then
    # What a killed run left behind.
    rm -rf -- "$output/.partial/$name"
  fi
done 3<<<"$(printf '%s\n' "$scenes" | share_of "$share" "$shares"; echo .)"
if ((written + skipped + failed == 0)); then
  echo "Warning: this task did nothing, since every scene in '$source' falls to other tasks of the array." >&2
fi
finish $((failed > 0)) ''
