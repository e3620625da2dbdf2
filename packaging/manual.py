"""Writes the man page and the bash completion from what `pride --help-all` prints.

usage: manual.py PROGRAM FOLDER
"""

import re
import shlex
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path

HERE = Path(__file__).resolve().parent
PORTFOLIOS = HERE.parent / "portfolio-configs"


@dataclass
class Option:
    """`-t, --timeout SECONDS` on the command line, or `naming=0..1000` in a strategy."""

    names: list[str]
    separator: str
    value: str
    help: str = ""

    @property
    def is_flag(self) -> bool:
        return self.names[0].startswith("-")

    @property
    def choices(self) -> list[str]:
        """Capitals stand for what the user supplies."""
        return self.value.split("|") if re.fullmatch(r"[\w-]+(\|[a-z0-9_-]+)+", self.value) else []


@dataclass
class Help:
    usages: list[str]
    description: str
    groups: dict[str, list[Option]] = field(default_factory=dict)

    @property
    def options(self) -> list[Option]:
        return [option for group in self.groups.values() for option in group]


def parse_options(lines: list[str]) -> list[Option]:
    options: list[Option] = []
    for line in lines:
        if heading := re.fullmatch(r"  ([\w-]+(?:, [\w-]+)*)([ =]?)(\S*)", line):
            options.append(Option(heading[1].split(", "), heading[2], heading[3]))
        elif options and line.startswith("    "):
            options[-1].help = f"{options[-1].help} {line.strip()}".strip()
        else:
            raise ValueError(f"cannot read this line of --help-all: {line!r}")
    return options


def parse_help(text: str) -> Help:
    usage, description, *groups = text.strip().split("\n\n")
    parsed = Help([line.strip() for line in usage.removeprefix("Usage:").splitlines()], description)
    for group in groups:
        title, *lines = group.splitlines()
        parsed.groups[title.removesuffix(":")] = parse_options(lines)
    return parsed


def roff(text: str) -> str:
    """Text that the formatter takes literally."""
    escapes = {"\\": r"\e", "-": r"\-", "'": r"\(aq", '"': r"\(dq", "^": r"\(ha", "~": r"\(ti"}
    return re.sub(r"(?m)^\.", r"\\&.", "".join(escapes.get(letter, letter) for letter in text))


def man_entry(option: Option) -> str:
    names = ", ".join(rf"\fB{roff(name)}\fR" for name in option.names)
    value = roff(option.value).replace("|", r"|\:")
    return f".TP\n{names}{option.separator}\\fI{value}\\fR\n{roff(option.help)}"


def man_fields(parsed: Help) -> dict[str, str]:
    groups = [f".SS {roff(title)}\n" + "\n".join(map(man_entry, options))
              for title, options in parsed.groups.items()]
    return {"SYNOPSIS": "\n.br\n".join(map(roff, parsed.usages)),
            "DESCRIPTION": roff(parsed.description),
            "OPTIONS": "\n".join(groups)}


def case_arm(patterns: list[str], action: str) -> str:
    return f"    {' | '.join(map(shlex.quote, patterns))}) {action};;"


def offer(words: list[str]) -> str:
    return f"_pride_offer {shlex.join(words)} "


def value_arm(flag: Option, settings: list[Option]) -> str:
    if "--set" in flag.names:
        action = "compopt -o nospace; " + offer([f"{option.names[0]}=" for option in settings])
    elif "--portfolio" in flag.names:
        names = sorted(path.stem for path in PORTFOLIOS.glob("*.json") if path.stem != "schema")
        action = "_pride_offer_files; " + offer(names)
    elif "FILE" in flag.value:
        action = "_pride_offer_files "
    else:
        action = offer(flag.choices) if flag.choices else ""
    return case_arm(flag.names, action)


def completion_fields(parsed: Help) -> dict[str, str]:
    flags = [option for option in parsed.options if option.is_flag]
    settings = [option for option in parsed.options if not option.is_flag]
    commands = [word for usage in parsed.usages if (word := usage.split()[1]).islower()]
    return {"COMMANDS": shlex.join(commands),
            "FLAGS": shlex.join(name for flag in flags for name in flag.names),
            "FLAG_VALUES": "\n".join(value_arm(flag, settings) for flag in flags if flag.value),
            "SETTING_VALUES": "\n".join(case_arm(option.names, offer(option.choices))
                                        for option in settings if option.choices)}


def fill(name: str, fields: dict[str, str], folder: Path) -> None:
    template = (HERE / f"{name}.in").read_text(encoding="utf-8")
    # An earlier installation may have left one that belongs to root.
    (folder / name).unlink(missing_ok=True)
    (folder / name).write_text(re.sub(r"@([A-Z_]+)@", lambda match: fields[match[1]], template),
                               encoding="utf-8")


def main(program: str, folder: str) -> None:
    def output_of(flag: str) -> str:
        return subprocess.check_output([program, flag], encoding="utf-8")

    parsed = parse_help(output_of("--help-all"))
    fill("pride.1", man_fields(parsed) | {"VERSION": output_of("--version").strip()}, Path(folder))
    fill("pride.bash", completion_fields(parsed), Path(folder))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
