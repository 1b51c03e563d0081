-- wrk script: posts the bodies in a file, one a line, in turn.
-- With a salt, each gets a torque that was never sent before.
local bodies, salt, sent = {}, nil, 0
local headers = { ["Content-Type"] = "application/json" }

function init(args)
  for line in io.lines(args[1]) do bodies[#bodies + 1] = line end
  salt = args[2]
end

function request()
  sent = sent + 1
  local body = bodies[sent % #bodies + 1]
  if salt then body = body:gsub('("value": %d+)', "%1.0" .. salt .. string.format("%07d", sent), 1) end
  return wrk.format("POST", "/select", headers, body)
end

function done(summary, latency)
  local e = summary.errors
  io.write(string.format("RESULT %d %d %d %d %d %d\n", summary.requests, summary.duration,
    latency:percentile(50), latency:percentile(90), latency:percentile(99),
    e.connect + e.read + e.write + e.status + e.timeout))
end
