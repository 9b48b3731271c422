"""Checks that each package's licence expression, notices and readme are true of the files in it.

Usage: licences.py CHECKOUT FEED NUGET_CACHE
"""

import json
import re
import sys
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZipFile

SHARE_ALIKE = "CC-BY-SA-4.0"

# By the folder of lexicons/. A model in any other folder fails the check until its licence is stated here.
MODEL_LICENCES = {
    "segmenter": "MIT",
    "morphology": "MIT",
    "lucene": "MIT",
    "roman": SHARE_ALIKE,
    "turf": SHARE_ALIKE,
    "persian": SHARE_ALIKE,
    "hindi": SHARE_ALIKE,
}

# These packages state their licence in a file or a link, and not as an expression.
LICENCES_IN_FILES = {"Lucene.Net": "Apache-2.0", "J2N": "Apache-2.0", "K4os.Compression.LZ4": "MIT"}

# The notice of a model that learned from the CMU Pronouncing Dictionary must hold its licence in full.
CMUDICT_TERMS = "Redistribution and use in source and binary forms"


def licences_in(expression):
    return set(re.findall(r"[\w.+-]+", expression)) - {"AND"}


def read_members(package, pattern):
    return [package.read(name) for name in package.namelist() if re.search(pattern, name)]


def embedded_models(checkout, binaries):
    """The folders of lexicons/ that have a model whose bytes are in one of the binaries."""
    models = {path: path.read_bytes() for path in checkout.glob("lexicons/*/*.model")}
    return {path.parent.name for path, model in models.items() if any(model in binary for binary in binaries)}


def model_faults(folders, notices):
    for folder in sorted(folders):
        if f"lexicons/{folder}" not in notices:
            yield f"no notice credits the data of lexicons/{folder}"
    if SHARE_ALIKE in {MODEL_LICENCES[folder] for folder in folders}:
        if "creativecommons.org/licenses/by-sa/4.0" not in notices:
            yield "no notice links to the share-alike licence"
    if "cmudict" in notices.lower() and CMUDICT_TERMS not in " ".join(notices.split()):
        yield "the notices credit cmudict without its licence"


def family(name, names):
    """The name itself or the package that it is a module of, such as Lucene.Net for Lucene.Net.Queries."""
    return next((other for other in names if f"{name}.".startswith(f"{other}.")), None)


def bundled_libraries(package, cache):
    """Other people's packages whose assemblies are in this one, each with the licence that it states."""
    for manifest in read_members(package, r"\.deps\.json$"):
        manifest = json.loads(manifest)
        for library, assets in next(iter(manifest["targets"].values())).items():
            details, name = manifest["libraries"][library], library.split("/")[0]
            if details["type"] == "package" and assets.keys() & {"runtime", "native", "runtimeTargets"}:
                nuspec = ElementTree.parse(next((cache / details["path"]).glob("*.nuspec")))
                stated = nuspec.findtext(".//{*}license[@type='expression']")
                yield name, stated or LICENCES_IN_FILES.get(family(name, LICENCES_IN_FILES), f"unknown-for-{name}")


def faults(package, checkout, cache):
    nuspec = ElementTree.fromstring(read_members(package, r"\.nuspec$")[0])
    notices = b"\n".join(read_members(package, r"NOTICE$|^notices/")).decode("utf-8", "replace")
    readme = package.read("README.md").decode()
    stated = licences_in(nuspec.findtext(".//{*}license"))

    folders = embedded_models(checkout, read_members(package, r"\.dll$"))
    yield from model_faults(folders, notices)
    held = {"MIT"} | {MODEL_LICENCES[folder] for folder in folders}

    third_party = b"".join(read_members(package, "THIRD-PARTY")).decode()
    for name, expression in bundled_libraries(package, cache):
        # Where a library offers a choice, the package needs to state only one.
        choices = [licences_in(choice) for choice in expression.split(" OR ")]
        held |= next((choice for choice in choices if choice <= stated), choices[0])
        if not family(name, re.findall(r"[\w.]*\w", third_party)):
            yield f"THIRD-PARTY.txt does not name {name} ({expression})"

    if stated != held:
        yield f"it states {sorted(stated)} and holds {sorted(held)}"
    if not readme.startswith(f"# {nuspec.findtext('.//{*}id')}\n"):
        yield "its readme is not its own"
    for dependency in nuspec.iterfind(".//{*}dependency"):
        if f"`{dependency.get('id')}`" not in readme:
            yield f"its readme does not say that it brings in {dependency.get('id')}"


def main(checkout, feed, cache):
    packages = sorted(feed.glob("*.nupkg"))
    found = [f"{path.name}: {fault}" for path in packages for fault in faults(ZipFile(path), checkout, cache)]

    # If a change to the build hid the models from this search, every check above would pass unseen.
    tool = ZipFile(next(feed.glob("urduseg.*.nupkg")))
    shipped = {path.parent.name for path in checkout.glob("lexicons/*/*.model")}
    if missing := shipped - embedded_models(checkout, read_members(tool, r"\.dll$")):
        found.append(f"the models of {sorted(missing)} were not found in the tool")
    sys.exit("\n".join(found) or None)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
