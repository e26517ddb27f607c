"""Turn a MkDocs project into HTML, as `mkdocs build --strict` does."""

import logging
from logging.handlers import BufferingHandler
from pathlib import Path
from sys import maxsize

from mkdocs.commands.build import build
from mkdocs.config import load_config
from mkdocs.exceptions import MkDocsException

from nls_atlas.build.environment import environment
from nls_atlas.errors import InputError

# MkDocs stamps sitemap.xml.gz with today's date unless it is given another.
MKDOCS_ENVIRONMENT = {"SOURCE_DATE_EPOCH": "0", "NO_MKDOCS_2_WARNING": "1"}


def run_mkdocs(project: Path, out: Path) -> None:
    warnings = BufferingHandler(capacity=maxsize)
    warnings.setLevel(logging.WARNING)
    logger = logging.getLogger("mkdocs")
    logger.addHandler(warnings)
    try:
        with environment(MKDOCS_ENVIRONMENT):
            config = load_config(str(project / "mkdocs.yml"), site_dir=str(out), strict=True)
            config.plugins.on_startup(command="build", dirty=False)
            try:
                build(config)
            finally:
                config.plugins.on_shutdown()
    except MkDocsException as error:
        causes = [record.getMessage() for record in warnings.buffer] or [error.message]
        raise InputError("MkDocs refuses the pages: " + "\n".join(causes)) from None
    finally:
        logger.removeHandler(warnings)
