import hashlib

import pytest


@pytest.fixture
def contents():
    """A function from a folder to the hash of each file in it."""
    return lambda folder: {
        path.relative_to(folder).as_posix(): hashlib.sha256(path.read_bytes()).hexdigest()
        for path in folder.rglob("*")
        if path.is_file()
    }
