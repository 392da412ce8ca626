-- Sends the requests of a file in turn. They are separated by NULs, and each @@@@@@@@@@ becomes a new number.

local requests, sent, serial = {}, 0, 0

function init(arguments)
  for text in assert(io.open(arguments[1], "rb")):read("*a"):gmatch("[^%z]+") do
    requests[#requests + 1] = text
  end
  serial = arguments[2] and tonumber(arguments[2])
end

function request()
  sent = sent + 1
  local text = requests[sent % #requests + 1]
  return serial and (text:gsub("@@@@@@@@@@", string.format("%010d", serial + sent))) or text
end

function done(summary, latency)
  local errors = summary.errors
  io.write(string.format('{"rate": %f, "p99_ms": %f, "failed": %d}\n', summary.requests / summary.duration * 1e6,
    latency:percentile(99) / 1000, errors.status + errors.connect + errors.read + errors.write + errors.timeout))
end
