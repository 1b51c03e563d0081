"""The two cache tiers, with two service processes and a real Redis that falls ill."""

import itertools
import signal

import pytest

from gearselect.api import cache
from support.calls import RTA_DUTY, client, client_with, nm
from support.servers import Redis, eventually, service

TORQUES = itertools.count(1000)


def new_duty():
    return RTA_DUTY | {"output_torque": nm(next(TORQUES))}


def tier_of(replica, duty):
    """Which tier answered, after checking the answer against a service that has no Redis."""
    reply = replica.http.post("/select", json=duty)
    assert reply.status_code == 200
    assert reply.content == client().post("/select", json=duty).content
    return reply.headers["x-cache"]


@pytest.fixture(scope="module")
def redis():
    server = Redis()
    server.start()
    yield server
    server.kill()


@pytest.fixture(scope="module")
def replicas(redis):
    with service(redis_url=redis.url) as first, service(redis_url=redis.url) as second:
        yield first, second


def stored_by(replica, redis):
    """A new duty whose answer this replica has put into Redis, and its key there."""

    def attempt():
        duty, before = new_duty(), set(redis.client.keys("gearselect:answer:*"))
        assert tier_of(replica, duty) == "miss"
        replica.http.get("/healthz")  # the write follows the reply
        added = set(redis.client.keys("gearselect:answer:*")) - before
        return len(added) == 1 and (duty, added.pop())

    return eventually(attempt)


def shared_duty(replicas, redis):
    """Wait until an answer has gone from one replica to the other through Redis."""

    def attempt():
        duty, _ = stored_by(replicas[0], redis)
        return tier_of(replicas[1], duty) == "redis" and duty

    return eventually(attempt)


def assert_unharmed(replicas):
    for duty in (new_duty(), new_duty(), new_duty()):
        assert [tier_of(one, duty) for one in replicas * 2] == ["miss", "miss", "memory", "memory"]
    assert [one.http.get("/readyz").status_code for one in replicas] == [200, 200]
    assert [line for one in replicas for line in one.log() if line["level"] == "error"] == []


def test_an_answer_goes_from_a_miss_through_redis_to_memory(replicas, redis):
    duty = shared_duty(replicas, redis)
    assert [tier_of(one, duty) for one in replicas] == ["memory", "memory"]
    assert all(redis.client.ttl(key) > 0 for key in redis.client.scan_iter())


def test_a_frozen_redis_changes_no_answer_and_is_used_when_it_thaws(replicas, redis):
    shared_duty(replicas, redis)
    redis.process.send_signal(signal.SIGSTOP)
    try:
        assert_unharmed(replicas)
    finally:
        redis.process.send_signal(signal.SIGCONT)
    shared_duty(replicas, redis)


def test_a_dead_redis_changes_no_answer_and_is_used_when_it_restarts(replicas, redis):
    shared_duty(replicas, redis)
    redis.kill()
    try:
        assert_unharmed(replicas)
        with service(redis_url=redis.url) as newcomer:
            assert tier_of(newcomer, new_duty()) == "miss"
    finally:
        redis.start()
    shared_duty(replicas, redis)


def test_a_full_redis_changes_no_answer(replicas, redis):
    shared_duty(replicas, redis)
    redis.client.config_set("maxmemory", 1)
    try:
        assert_unharmed(replicas)
    finally:
        redis.client.config_set("maxmemory", 0)
    shared_duty(replicas, redis)


CORRUPTIONS = {
    "garbage": lambda redis, key, other: redis.set(key, b"\xff garbage"),
    "empty": lambda redis, key, other: redis.set(key, b""),
    "cut short": lambda redis, key, other: redis.set(key, redis.get(key)[:-100]),
    "one figure": lambda redis, key, other: redis.set(
        key, redis.get(key).replace(b"1.65", b"1.15")
    ),
    "another answer": lambda redis, key, other: redis.set(key, redis.get(other)),
    "a list": lambda redis, key, other: redis.pipeline().delete(key).rpush(key, "x").execute(),
}


@pytest.mark.parametrize("kind", CORRUPTIONS)
def test_a_corrupt_entry_is_never_served(replicas, redis, kind):
    shared_duty(replicas, redis)
    (duty, key), (_, other) = stored_by(replicas[0], redis), stored_by(replicas[0], redis)
    CORRUPTIONS[kind](redis.client, key, other)
    assert tier_of(replicas[1], duty) == "miss"


def test_replicas_share_a_rate_limit_and_keep_it_without_redis(redis):
    callers = itertools.count()

    def attempt():
        # A new key each time, as a busy machine may make a replica give up on Redis for a while.
        headers = {"x-api-key": keys[next(callers)]}
        found = [one.get("/catalogs", headers=headers).status_code for one in (first, second) * 2]
        return found == [200, 200, 200, 429]

    keys = tuple(f"key-{number}" for number in range(2000))
    settings = {"redis_url": redis.url, "rate_limit": (3, 10**9), "api_keys": keys}
    with client_with(**settings) as first, client_with(**settings) as second:
        eventually(attempt)
        redis.kill()
        try:
            alone = [first.get("/catalogs", headers={"x-api-key": keys[-1]}) for _ in range(4)]
        finally:
            redis.start()
    assert [reply.status_code for reply in alone] == [200, 200, 200, 429]


def test_whatever_changes_an_answer_changes_its_key():
    fresh = client_with()
    requests = [
        ("POST", "/select", {"json": RTA_DUTY}),
        ("POST", "/select", {"json": RTA_DUTY | {"limit": 1}}),
        ("POST", "/select", {"json": RTA_DUTY, "headers": {"accept-language": "pt-BR"}}),
        ("GET", "/applications?q=crane", {}),
        ("GET", "/applications?q=fan", {}),
        ("GET", "/catalogs/rta", {}),
        ("GET", "/catalogs/rmg", {}),
    ]
    first, again = ([fresh.request(*one[:2], **one[2]) for one in requests] for _ in range(2))
    assert {reply.headers["x-cache"] for reply in first} == {"miss"}
    assert {reply.headers["x-cache"] for reply in again} == {"memory"}
    assert len({reply.content for reply in first}) == len(requests)
    for one, other in zip(first, again, strict=True):
        assert one.content == other.content
        assert one.headers["content-language"] == other.headers["content-language"]


def test_two_builds_never_share_answers(replicas, redis, monkeypatch):
    duty = shared_duty(replicas, redis)

    def tier_in_a_new_process():
        with client_with(redis_url=redis.url) as fresh:
            return fresh.post("/select", json=duty).headers["x-cache"]

    eventually(lambda: tier_in_a_new_process() == "redis")
    monkeypatch.setattr("gearselect.app.code_version", lambda: "another build")
    assert tier_in_a_new_process() == "miss"


def test_the_memory_tier_forgets_its_oldest_answers(monkeypatch):
    monkeypatch.setattr(cache, "MEMORY_BYTES", 100_000)
    small, duties = client_with(), [new_duty() for _ in range(30)]
    tiers = [small.post("/select", json=one).headers["x-cache"] for one in duties + duties[::-29]]
    assert tiers[-2:] == ["memory", "miss"]
