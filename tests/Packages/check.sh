#!/usr/bin/env bash
# Uses the packages as a stranger would, outside the checkout: packs a clone of the last commit, installs the tool, and
# builds programs on the libraries. Prints "ok: ..." for each check, and stops at the first that fails.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
feed=$work/feed

quietly() {
    "$@" >"$work/log" 2>&1 || { cat "$work/log"; echo "FAILED: $*"; exit 1; }
}

expect() {
    [[ $2 == "$3" ]] || { echo "FAILED: $1: expected '$3', got '$2'"; exit 1; }
    echo "ok: $1"
}

# holds PACKAGE-FILE ENTRY...
holds() {
    local package=$1 entries entry
    shift
    entries=$(python3 -m zipfile -l "$feed/$package" | cut -d ' ' -f 1)
    for entry; do
        grep -qxF "$entry" <<<"$entries" || { echo "FAILED: $package lacks $entry"; exit 1; }
    done
}

quietly git clone "file://$root" "$work/clone"
cd "$work/clone"
# The analyzers have run in the checkout's own build.
quietly dotnet pack -c Release -o "$feed" -p:RunAnalyzers=false
version=$(dotnet msbuild src/UrduSegmenter -getProperty:Version)

for package in "$feed"/UrduSegmenter.*.nupkg; do
    library=$(basename "$package" ".$version.nupkg")
    holds "$library.$version.nupkg" README.md LICENSE NOTICE "lib/net10.0/$library.dll" "lib/net10.0/$library.xml"
    holds "$library.$version.snupkg" "lib/net10.0/$library.pdb"
done
holds "urduseg.$version.nupkg" README.md LICENSE NOTICE notices/THIRD-PARTY.txt notices/Lucene.Net/LICENSE.txt
holds "urduseg.$version.snupkg" tools/net10.0/any/urduseg.pdb
echo "ok: each package has a readme, licence, notices and symbols, and each library XML docs"

cache=$(dotnet msbuild src/UrduSegmenter -getProperty:NuGetPackageRoot)
quietly python3 tests/Packages/licences.py . "$feed" "$cache"
echo "ok: each package's licence expression, notices and readme are true of its files"

python3 -m zipfile -e "$feed/UrduSegmenter.Lucene.$version.nupkg" "$work/lucene"
expect "the Lucene package needs the core of its own release" \
    "$(grep -cF "id=\"UrduSegmenter\" version=\"[$version]\"" "$work/lucene/UrduSegmenter.Lucene.nuspec")" 1

cp -r tests/Packages/{LuceneApp,NativeApp} "$work"
cd "$work"
rm -rf clone
# A cache of its own, or an earlier build of the same version would stand in for this one.
export NUGET_PACKAGES=$work/cache
typed="شہرکےلوگ کام کررہے ہیں"
segmented="شہر کے لوگ کام کر رہے ہیں"

quietly dotnet tool install urduseg --version "$version" --add-source "$feed" --tool-path tool
echo "$typed" >typed.txt
expect "the installed tool segments a file" "$(tool/urduseg segment typed.txt)" "$segmented"

# Relabelled, the precompiled code is what a user on another platform has: there, and of no use.
deps=$(find tool -name urduseg.deps.json)
names=$(dotnet msbuild "$root/src/UrduSegmenter.Cli" -p:Configuration=Release -getProperty:PrecompiledNames)
expect "the tool has precompiled code" \
    "$(grep -c '"runtimeTargets": {"runtimes/' "$deps")" "$(tr '|' '\n' <<<"$names" | wc -l)"
sed -i.old 's/"rid": "[^"]*"/"rid": "elsewhere"/' "$deps"
rm -r "$(dirname "$deps")/runtimes"
expect "the tool runs without it" "$(tool/urduseg segment typed.txt)" "$segmented"

# app FOLDER PACKAGE: a new console application around the folder's Program.cs.
app() {
    mv "$1/Program.cs" Program.txt
    quietly dotnet new console --no-restore --no-update-check -o "$1"
    mv Program.txt "$1/Program.cs"
    quietly dotnet add "$1" package "$2" --version "$version" --no-restore
}

app LuceneApp UrduSegmenter.Lucene
for package in Lucene.Net Lucene.Net.Analysis.Common; do
    quietly dotnet add LuceneApp package "$package" --version 4.8.0-beta00018 --no-restore
done
quietly dotnet run --project LuceneApp -c Release -p:RestoreAdditionalProjectSources="$feed"
echo "ok: a new application runs on the Lucene package and Lucene.Net 4.8.0-beta00018"

app NativeApp UrduSegmenter.Evaluation
quietly dotnet publish NativeApp -o native -p:RestoreAdditionalProjectSources="$feed"
expect "the core and the evaluation library compile to native code with no trim or AOT warning, and run" \
    "$(native/NativeApp "$typed")" "$segmented 100"
