import shutil
from concurrent.futures import CancelledError
from contextlib import closing
from functools import partial
from pathlib import Path

import psutil
import pytest
from web import sample_tasks
from web.running import PATIENCE, wait_for

from calcreport.audit.recorded_report import Report
from calcreport.messages import InputError, MachineError
from calcreport.web.errors import Declined
from calcreport.web.workers import jobs
from calcreport.web.workers.pool import Job, Pool


@pytest.fixture(scope="module")
def pool():
    with closing(Pool(1, 1, PATIENCE)) as pool:
        yield pool


def result(pool, task):
    return pool.submit(task).outcome.result(PATIENCE)


def held(pool, gate):
    """A job that runs until `gate` exists."""
    job = pool.submit(partial(sample_tasks.wait_for_file, gate))
    wait_for(lambda: job.progress == (1, 4))
    return job


def test_a_report_is_not_starved_by_a_lower_priority(running):
    worker = psutil.Process(result(running.service.reports, sample_tasks.own_pid))
    assert worker.nice() == psutil.Process().nice()


def test_a_worker_that_dies_fails_only_its_own_job(tmp_path):
    with closing(Pool(2, 1, PATIENCE)) as pool:
        running, dying, waiting = (
            held(pool, tmp_path / "gate"),
            pool.submit(sample_tasks.die),
            pool.submit(sample_tasks.own_pid),
        )
        assert isinstance(dying.outcome.exception(PATIENCE), MachineError)
        replacement = waiting.outcome.result(PATIENCE)
        (tmp_path / "gate").touch()
        workers = {replacement, running.outcome.result(PATIENCE)}
    assert len(workers) == 2
    assert not any(map(psutil.pid_exists, workers))


def test_a_worker_that_died_while_idle_fails_no_job(pool):
    worker = psutil.Process(result(pool, sample_tasks.own_pid))
    worker.kill()
    # Its first thread turns zombie before the others end, and until they do it still counts as alive.
    wait_for(lambda: worker.status() == psutil.STATUS_ZOMBIE and worker.num_threads() == 1)
    assert result(pool, sample_tasks.own_pid) != worker.pid


def test_a_worker_whose_temporary_folder_was_cleared_fails_no_job(pool):
    shutil.rmtree(Path(result(pool, sample_tasks.temporary_folder)).parent)
    assert Path(result(pool, sample_tasks.temporary_folder)).is_dir()


def test_errors_come_back_and_the_worker_stays(pool):
    worker = result(pool, sample_tasks.own_pid)
    with pytest.raises(InputError, match="refused"):
        result(pool, sample_tasks.refuse)
    with pytest.raises(RuntimeError, match="ZeroDivisionError"):
        result(pool, sample_tasks.divide_by_zero)
    assert result(pool, sample_tasks.own_pid) == worker


def test_cancelling_frees_a_place_in_the_queue_and_stops_the_process(pool, tmp_path):
    worker = result(pool, sample_tasks.own_pid)
    running, waiting = held(pool, tmp_path / "never"), pool.submit(sample_tasks.die)
    with pytest.raises(Declined):
        pool.submit(sample_tasks.own_pid)
    waiting.outcome.cancel()
    following = pool.submit(sample_tasks.own_pid)
    running.outcome.cancel()
    assert following.outcome.result(PATIENCE) != worker
    assert not psutil.pid_exists(worker)
    assert not waiting.started


def test_a_job_is_stopped_at_the_time_limit(tmp_path):
    with closing(Pool(1, 0, 0.3)) as pool, pytest.raises(Declined, match="stopped at the limit"):
        result(pool, partial(sample_tasks.wait_for_file, tmp_path / "never"))


def test_closing_ends_every_job(tmp_path):
    with closing(Pool(1, 1, PATIENCE)) as pool:
        open_jobs = held(pool, tmp_path / "never"), pool.submit(sample_tasks.own_pid)
    for job in open_jobs:
        with pytest.raises(CancelledError):
            job.outcome.result(0)


@pytest.mark.parametrize(("limit", "value"), [("MOST_KEPT", 2), ("MOST_KEPT_BYTES", 25)])
def test_only_the_latest_ended_jobs_are_kept(monkeypatch, limit, value):
    monkeypatch.setattr(jobs, limit, value)
    kept = jobs.Jobs()
    unfinished, ended = kept.add(Job()), []
    for _ in range(3):
        job = Job()
        job.finish(jobs.Download("a", Report(b"12345", b"67890", "", "3u"), True))
        ended.append(kept.add(job))
    assert all(kept.find(name) for name in (unfinished, *ended[1:]))
    with pytest.raises(Declined):
        kept.find(ended[0])
