"""Answer whether a formula solves the equation, in a process that is stopped when time is up."""

import multiprocessing
from collections.abc import Iterator
from multiprocessing.connection import Connection

from nls_atlas.errors import InputError
from nls_atlas.verify.causes import likely_cause
from nls_atlas.verify.proof import Proof, prove
from nls_atlas.verify.question import Question, where_defined
from nls_atlas.verify.report import Numerics, Record, claim_record

PROOF_SECONDS = 20.0
SAMPLING_SECONDS = 60.0


def check(
    question: Question, proof_seconds: float = PROOF_SECONDS, sampling_seconds: float = SAMPLING_SECONDS
) -> Record:
    """The record of `verify_claim`, with the `cause`, the free `constants`, and what had to be `assumed`.

    Sampling answers first. A proof that is not done in time leaves that answer standing; sampling that is
    not done in time is no answer at all, and raises `InputError`.
    """
    receiving, sending = multiprocessing.Pipe(duplex=False)
    worker = multiprocessing.Process(target=_work, args=(question, proof_seconds, sending), daemon=True)
    worker.start()
    sending.close()
    try:
        first = _next_answer(receiving, sampling_seconds)
        if first is None:
            raise InputError(f"no verdict: the formula could not be evaluated within {sampling_seconds:g} s")
        return (_next_answer(receiving, proof_seconds) if proof_seconds > 0 else None) or first
    finally:
        worker.kill()
        worker.join()
        receiving.close()


def answers(question: Question, proof_seconds: float) -> Iterator[Record]:
    """The answer from sampling, then the same with the proof or with the cause of the failure."""
    asked = question.claim()
    claim = where_defined(asked)
    stated = asked.conditions + asked.domain
    context = {
        "cause": None,
        "constants": [name.name for name in claim.parameters],
        "assumed": [str(each) for each in claim.conditions + claim.domain if each not in stated],
    }
    numerics = Numerics.of(claim)
    reason = "" if numerics.failure else f"no proof was found within the time limit of {proof_seconds:g} s"
    record = claim_record(numerics, Proof(False, "", reason)) | context
    yield record
    if not numerics.failure:
        yield claim_record(numerics, prove(claim)) | context
    elif numerics.sampling.counterexample:
        yield record | {"cause": likely_cause(claim, numerics.sampling.counterexample)}


def _work(question: Question, proof_seconds: float, connection: Connection) -> None:
    try:
        for answer in answers(question, proof_seconds):
            connection.send(answer)
    except InputError as error:
        connection.send(error)
    except (RecursionError, MemoryError):
        connection.send(InputError("the formula is too large to check"))


def _next_answer(connection: Connection, seconds: float) -> Record | None:
    try:
        answer = connection.recv() if connection.poll(seconds) else None
    except EOFError:
        return None
    if isinstance(answer, InputError):
        raise answer
    return answer
