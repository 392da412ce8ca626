-- Sends REQUESTS good and bad requests, then ends wrk; with status 1 if a reply was a 5xx.
local staff = "/?ctrl=staffManagementCtl&api="
local headers = { Authorization = "Bearer " .. os.getenv("TOKEN") }
local mix = {
  { "listStaffUsers", "{}" },
  { "getStaffInfo", "staff_id=" .. os.getenv("STAFF_ID") },
  { "listStaffUsers", '{"search":"ówner"}' },
  { "generateStaffUsername", '{"first_name":"Jane","last_name":"Doe"}' },
  { "listStaffUsers", '{"limit":[' },
  { "getStaffInfo", '{"staff_id":"none"}' },
}
local sent, left = 0, tonumber(os.getenv("REQUESTS"))

function request()
  sent = sent + 1
  local entry = mix[sent % #mix + 1]
  return wrk.format("POST", staff .. entry[1], headers, entry[2])
end

function response(status)
  left = left - 1
  if status >= 500 then os.exit(1) end
  if left == 0 then os.exit(0) end
end

function done()
  os.exit(1)
end
