# shellcheck shell=bash
# The README's two commands, in a fresh clone. tests/system/run gives it a port.

deploy/quickstart --port "$1" >/tmp/quickstart.log 2>&1 &
until [[ -e .quickstart/quickstart.json ]]; do
    kill -0 $! || { tail -n 30 /tmp/quickstart.log && exit 1; }
    sleep 1
done
echo "the quickstart was ready after $SECONDS s"
curl -fsS "http://127.0.0.1:$1/?ctrl=authCtl&api=login" -d "$(jq .owner .quickstart/quickstart.json)" >/dev/null
curl -fsS "http://127.0.0.1:$1/console/console.js" >/dev/null
kill $!
wait $!
tests/run
echo "both commands were done after $SECONDS s"
