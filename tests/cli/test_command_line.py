"""What all commands share: arguments, exit statuses and terminals."""

import json
import os
import socket
import subprocess
import sys

import pytest

from nls_atlas.cli import build, main
from nls_atlas.cli.parser import Parser
from nls_atlas.cli.terminal import tolerate_any_encoding
from nls_atlas.errors import CheckFailed

ASCII_ONLY = {"LC_ALL": "POSIX", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}


@pytest.mark.parametrize("value", ["-4/3", "-4", "−4", "-2,5", "-(1+sqrt(17))/2", "-r^2", "-h*r", "-i*t + 1"])
def test_a_value_may_begin_with_a_minus(value):
    parser = Parser()
    parser.add_argument("formula")
    parser.add_argument("--p")
    parser.add_argument("--json", action="store_true")
    for arguments in ([value, "--p", value], [f"--p={value}", "--json", value], ["--p", value, "--", value]):
        args = parser.parse_args(arguments)
        assert (args.formula, args.p) == (value, value)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([], "name a command"),
        (["biuld"], "biuld"),
        (["build", "--output", "x"], "--output"),
        (["build", "--out"], "--out"),
        (["build", "--out", "."], "current folder"),
        (["build", "--extra", "absent"], "absent is not a folder"),
        (["build", "--base-url", "example.org"], "base URL"),
        (["serve", "--port", "70000"], "port 70000"),
        (["verify", "S0002"], "did you mean S002"),
        (["verify", "absent.yaml"], "absent.yaml: cannot be read"),
        (["verify", "."], "no entry file"),
    ],
)
def test_bad_input_gets_one_line_and_status_2(arguments, cause, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(arguments) == 2
    [line] = capsys.readouterr().err.splitlines()
    assert cause in line
    assert list(tmp_path.iterdir()) == []


def test_a_port_in_use_is_refused(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert main(["serve", "--port", str(taken.getsockname()[1])]) == 2
    assert "--port" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("error", "status", "message"),
    [
        (CheckFailed("X001 failed"), 1, "nls-atlas: X001 failed\n"),
        (OSError(28, "No space left", "source", None, "site"), 2, "nls-atlas: site: No space left\n"),
        (OSError(28, "No space left"), 2, "nls-atlas: No space left\n"),
        (KeyboardInterrupt(), 130, "nls-atlas: interrupted\n"),
        (ZeroDivisionError(), 3, "Traceback"),
    ],
)
def test_each_way_of_ending_has_its_status(error, status, message, capsys, monkeypatch):
    def run(args):
        raise error

    monkeypatch.setattr(build, "run", run)
    assert main(["build"]) == status
    assert capsys.readouterr().err.startswith(message)


def test_a_closed_pipe_ends_the_command_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run(
        [sys.executable, "-m", "nls_atlas", "--version"], stdout=writer, stderr=subprocess.PIPE
    )
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


def test_a_terminal_without_utf8_reads_and_shows_mathematics():
    command = [sys.executable, "-m", "nls_atlas", "build", "--base-url", "−ν² ≠ λ"]
    done = subprocess.run(command, env=os.environ | ASCII_ONLY, capture_output=True)
    assert done.returncode == 2
    assert b"'-nu^2 != lambda'" in done.stderr


def test_json_stays_json_on_such_a_terminal():
    tolerate_any_encoding()
    assert json.loads('["é𝒜"]'.encode("ascii", errors="nls-atlas")) == ["é𝒜"]
