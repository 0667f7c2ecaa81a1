-- Posts the small form, and prints one row of the table.
local boundary = "----WebKitFormBoundary7MA4YWxkTrZu0gWq"
local fields = {
  {"title", "Report"}, {"author", "Acme"}, {"period", "2026-09"}, {"force", "true"}, {"draft", "false"}, {"count", "12"},
  {"year", "2026"}, {"price", "4.25"}, {"owner", "6f9619ff-8b86-4011-b42d-00c04fc964ff"}, {"day", "2026-03-01"},
}

local body = ""
local function part(disposition, content)
  body = body .. "--" .. boundary .. "\r\nContent-Disposition: form-data; " .. disposition .. "\r\n\r\n" .. content .. "\r\n"
end
for _, field in ipairs(fields) do part('name="' .. field[1] .. '"', field[2]) end
part('name="file"; filename="report.bin"\r\nContent-Type: application/octet-stream', string.rep("0123456789abcdef", 64))

wrk.method = "POST"
wrk.headers["Content-Type"] = "multipart/form-data; boundary=" .. boundary
wrk.body = body .. "--" .. boundary .. "--\r\n"

function done(summary, latency)
  local errors = summary.errors
  local failed = errors.connect + errors.read + errors.write + errors.status + errors.timeout
  print(string.format("%12.0f %10.2f %8d", summary.requests / summary.duration * 1e6, latency:percentile(99) / 1000, failed))
  if failed > 0 or summary.requests == 0 then os.exit(1) end
end
