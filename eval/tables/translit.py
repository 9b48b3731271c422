"""What the transliteration tables share."""
import os
import subprocess


def rows(relative):
    with open(os.path.join(os.environ["URDUSEG_DATA"], relative), encoding="utf-8") as file:
        return [line.rstrip("\n").split("\t") for line in file if line.strip() and not line.startswith("#")]


def run(source, target, lines, *options):
    """The tool's output line for each input line."""
    lines = list(lines)
    command = [os.environ["URDUSEG"], "translit", "--from", source, "--to", target, *options]
    output = subprocess.run(command, input="\n".join(lines) + "\n", encoding="utf-8", stdout=subprocess.PIPE, check=True).stdout.split("\n")[:-1]
    if len(output) != len(lines):
        raise SystemExit(f"translit wrote {len(output)} lines for {len(lines)}.")
    return output


def share(results):
    results = list(results)
    return f"{100 * sum(results) / len(results):.1f}%"
