# What the timing scripts share. FEED may name a folder that holds the package already.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export DOTNET_NOLOGO=1 DOTNET_CLI_UI_LANGUAGE=en

if [ -n "${FEED:-}" ]; then
  cp -r "$FEED" "$work/feed"
else
  dotnet pack "$(dirname "${BASH_SOURCE[0]}")/../../MultipartGen.sln" -c Release -o "$work/feed" -p:UseSharedCompilation=false >/dev/null
fi

# timed LABEL COMMAND...
timed() {
  local TIMEFORMAT="$1: %1R s" status=0
  time "${@:2}" >"$work/log" 2>&1 || status=$?
  [ $status -eq 0 ] || echo "  failed: $(grep -m1 'error' "$work/log")"
}

# project NAME ITEMS
project() {
  mkdir -p "$work/$1"
  echo "<Project Sdk=\"Microsoft.NET.Sdk\"><PropertyGroup><TargetFramework>net10.0</TargetFramework>
    <Nullable>enable</Nullable><RestorePackagesPath>$work/packages</RestorePackagesPath>
    <RestoreAdditionalProjectSources>$work/feed</RestoreAdditionalProjectSources></PropertyGroup><ItemGroup>$2</ItemGroup></Project>" >"$work/$1/$1.csproj"
  dotnet restore "$work/$1" >/dev/null
}

# ours NAME SPEC [METADATA]
ours() {
  project "$1" "<PackageReference Include=\"MultipartGen\" Version=\"*\" /><OpenApiSpec Include=\"spec.${2##*.}\" Name=\"Measured\" ${3:-} />"
  cp "$2" "$work/$1/spec.${2##*.}"
}

# A new compiler process each time, so that nothing is warm. Only a detailed log shows the generator's own time.
build() {
  rm -rf "${work:?}/$1/obj/Debug" "${work:?}/$1/bin"
  dotnet build "$work/$1" --no-restore -p:UseSharedCompilation=false -p:RunAnalyzers=false -p:ReportAnalyzer=true -v:detailed
}

# timed_ours LABEL NAME
timed_ours() {
  timed "$1, generate and compile" build "$2"
  # The report's total would add the SDK's own generators, which run in every build.
  echo "  of which $(awk '$3 == "MultipartGen.Generator.OpenApiGenerator" { print $1; exit }' "$work/log") s in the generator"
}
