"""Looks for processes that should have ended."""

import time

import psutil


def assert_gone(processes):
    assert processes
    deadline = time.monotonic() + 20
    while any(map(_runs, processes)):
        assert time.monotonic() < deadline, processes
        time.sleep(0.05)


def _runs(process):
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False
