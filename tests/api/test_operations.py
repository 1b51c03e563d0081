"""Metrics, logs and shutdown, on real processes."""

import json
import socket
import subprocess
from collections import Counter

import httpx
import pytest
from prometheus_client.parser import text_string_to_metric_families

from support.calls import RTA_DUTY, client_with, errors_of
from support.servers import BIN, environment, eventually, service


def samples(running, name):
    families = text_string_to_metric_families(running.http.get("/metrics").text)
    return [one for family in families for one in family.samples if one.name == name]


def test_metrics_are_summed_over_workers_and_their_labels_stay_few():
    with service("--workers", "2") as running:
        tiers = Counter()

        def both_workers_have_answered():
            # Each has its own memory, so each misses once. A new connection may reach either.
            reply = httpx.post(f"{running.url}/select", json=RTA_DUTY, trust_env=False)
            tiers[reply.headers["x-cache"]] += 1
            return tiers["miss"] == 2 and tiers["memory"] > 2

        def counted():
            found = samples(running, "gearselect_requests_total")
            return {s.labels["cache"]: s.value for s in found if s.labels["route"] == "/select"}

        for number in range(5):
            running.http.get(f"/nothing-{number}")
            running.http.get(f"/catalogs/nothing-{number}/sizes")
        running.http.request("PURGE", "/catalogs")
        eventually(both_workers_have_answered)
        eventually(lambda: counted() == tiers)
        labels = [one.labels for one in samples(running, "gearselect_requests_total")]
    assert {(one["route"], one["method"]) for one in labels if one["status"] != "200"} == {
        ("other", "GET"),
        ("/catalogs/{id}/sizes", "GET"),
        ("/catalogs", "other"),
    }


def test_every_log_line_is_json_and_a_request_keeps_its_id():
    with service(api_keys="secret-key") as running:
        headers = {"x-request-id": "order-17", "x-api-key": "secret-key"}
        named = running.http.post("/select", json=RTA_DUTY, headers=headers)
        odd = running.http.get("/a%0Ab", headers={"x-request-id": 'a "b"'})
        eventually(lambda: running.log()[-1].get("path") == "/a\nb")
        lines = {line.get("request_id"): line for line in running.log()}
    assert named.headers["x-request-id"] == "order-17"
    assert [lines["order-17"][key] for key in ("path", "status", "cache")] == [
        "/select",
        200,
        "miss",
    ]
    assert odd.headers["x-request-id"].isalnum()
    assert lines[odd.headers["x-request-id"]]["status"] == 401
    assert "secret-key" not in json.dumps(lines)


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@pytest.mark.parametrize("workers", ["1", "2"])
def test_a_shutdown_finishes_the_request_in_flight(workers):
    body = json.dumps(RTA_DUTY).encode()
    head = f"POST /select HTTP/1.1\r\nhost: test\r\ncontent-length: {len(body)}\r\n"
    with (
        service("--workers", workers) as running,
        socket.create_connection(("127.0.0.1", running.port), 60) as line,
    ):
        line.sendall(f"{head}expect: 100-continue\r\n\r\n".encode())
        assert line.recv(100).startswith(b"HTTP/1.1 100")
        running.process.terminate()
        eventually(lambda: any("Waiting for conn" in str(entry) for entry in running.log()))
        line.sendall(body)
        reply = line.makefile("rb").read()
        running.process.wait(60)
        assert not is_listening(running.port)
    assert reply.startswith(b"HTTP/1.1 200")
    assert json.loads(reply.partition(b"\r\n\r\n")[2])["candidates"][0]["size"] == "30-3000"


def test_a_fault_of_our_own_is_a_problem_with_a_logged_id(monkeypatch, caplog):
    monkeypatch.setattr("gearselect.api.routes.selection.select", lambda *_: 1 / 0)
    reply = client_with().post("/select", json=RTA_DUTY)
    assert errors_of(reply, 500) == {"": "internal_error"}
    assert caplog.records[0].request_id == reply.headers["x-request-id"]


def test_a_wrong_setting_stops_the_start_with_one_line():
    command, env = [BIN / "gearselect", "serve", "--port", "0"], environment(rate_limit="lots")
    ended = subprocess.run(command, env=env, capture_output=True, text=True, timeout=120)
    assert (ended.returncode, len(ended.stderr.splitlines())) == (1, 1)
    assert "GEARSELECT_RATE_LIMIT" in ended.stderr
