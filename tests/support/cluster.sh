# shellcheck shell=bash
# Three Galera nodes with the shipped settings, on loopback, and two staffd hosts: DIR and DIR/b.
# tests/support/stack sources it.

# A joining node's copy does not work as root.
node_user=$(id -un)
((EUID != 0)) || node_user=nobody

node_sql() {
    mariadb --no-defaults --socket "$DIR/node$1/socket" --user "$(id -un)" --batch --skip-column-names "${@:2}"
}

is_synced() {
    [[ $(node_sql "$1" -e "SHOW STATUS LIKE 'wsrep_local_state_comment'") == *Synced ]]
}

make_certificates() {
    local new=(openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2)
    install -d -m 755 "$DIR/tls"
    "${new[@]}" -subj /CN=authority -keyout "$DIR/tls/ca.key" -out "$DIR/tls/ca.pem"
    "${new[@]}" -subj /CN=stranger -keyout /dev/null -out "$DIR/tls/stranger.pem"
    "${new[@]}" -subj /CN=localhost -keyout "$DIR/tls/node.key" -out "$DIR/tls/node.pem" -CA "$DIR/tls/ca.pem" \
        -CAkey "$DIR/tls/ca.key" -addext subjectAltName=DNS:localhost,IP:127.0.0.1 -addext basicConstraints=CA:FALSE
    chmod 644 "$DIR"/tls/*
}

# configure_node NUMBER GROUP_PORT ALL_GROUP_ADDRESSES
configure_node() {
    local home=$DIR/node$1
    install -d "$home"
    free_port >"$home/port"
    sed -e "s|/etc/mysql/tls|$DIR/tls|g" -e "s|gcomm://.*|gcomm://$3|" -e "s|= db1.example.net|= 127.0.0.1:$2|" \
        -e "s|= \*|= 127.0.0.1|" -e "s|= mysql:|= $node_user:|" \
        -e "s|\"socket|\"gmcast.listen_addr=tcp://127.0.0.1:$2;ist.recv_addr=127.0.0.1:$(free_port);gcache.size=32M;socket|" \
        "$ROOT/conf/galera.cnf" >"$home/my.cnf"
    cat >>"$home/my.cnf" <<CONF
sockopt = bind=127.0.0.1
[mariadbd]
datadir = $home/data
socket = $home/socket
pid_file = $home/pid
tmpdir = $home
port = $(<"$home/port")
wsrep_node_name = node$1
wsrep_sst_receive_address = 127.0.0.1:$(free_port)
innodb_buffer_pool_size = 64M
innodb_log_file_size = 32M
skip_name_resolve
CONF
    cp -a "$TEST_SCRATCH/datadir" "$home/data"
    chown -R "$node_user" "$home"
}

# launch_node NUMBER [MARIADBD_OPTION...] As Debian's unit does, it first recovers its position.
launch_node() {
    local server=(mariadbd --defaults-file="$DIR/node$1/my.cnf") position=()
    ((EUID != 0)) || server=(setpriv --reuid "$node_user" --regid nogroup --clear-groups env -C / "${server[@]}")
    if grep -qs 'seqno: *-1' "$DIR/node$1/data/grastate.dat"; then
        position=("--wsrep-start-position=$("${server[@]}" --wsrep-recover 2>&1 | sed -n 's/.*Recovered position: //p')")
    fi
    launch "node$1" "${server[@]}" "${position[@]}" "${@:2}"
}

start_node() {
    launch_node "$@"
    await "node$1" is_synced "$1"
}

# configure_host FOLDER NODE...
configure_host() {
    local node hosts=()
    for node in "${@:2}"; do hosts+=("localhost:$(<"$DIR/node$node/port")"); done
    install -d -m 711 "$1" "$1/run"
    free_port >"$1/port"
    DIR=$1 RUN=$1/run write_settings "$(<"$1/port")" ""
    sed -i "s|^key_file.*|key_file = $DIR/keys|; s|^maildir.*|maildir = $DIR/Maildir|" "$1/staffd.conf"
    printf '[database]\nhost = %s\ntls_ca_file = %s\nadmin_user = admin\nadmin_password = admin\n' \
        "${hosts[*]}" "$DIR/tls/ca.pem" >>"$1/staffd.conf"
}

create_cluster() {
    local node group_ports=("$(free_port)" "$(free_port)" "$(free_port)") group
    prepare_folders
    make_certificates 2>"$DIR/tls.log"
    group=$(printf '127.0.0.1:%s,' "${group_ports[@]}")
    for node in 1 2 3; do configure_node "$node" "${group_ports[node - 1]}" "${group%,}"; done

    start_node 1 --wsrep-new-cluster
    node_sql 1 -e "CREATE USER IF NOT EXISTS $node_user@localhost IDENTIFIED VIA unix_socket;
        GRANT RELOAD, PROCESS, LOCK TABLES, BINLOG MONITOR ON *.* TO $node_user@localhost;
        CREATE USER admin IDENTIFIED BY 'admin'; GRANT ALL ON *.* TO admin WITH GRANT OPTION"
    launch_node 2
    launch_node 3
    for node in 2 3 1; do await "node$node" is_synced "$node"; done

    configure_host "$DIR" 1 2 3
    configure_host "$DIR/b" 2 3 1
    # As behind a load balancer.
    sed -i "s|^public_url = .*|$(grep '^public_url = ' "$DIR/staffd.conf")|" "$DIR/b/staffd.conf"
    staffd setup >/dev/null
    cp "$DIR/secrets.conf" "$DIR/b"
    install -d "$RUN/database"
    ln -s "$DIR/node3/socket" "$RUN/database/socket"
    for DIR in "$DIR" "$DIR/b"; do
        RUN=$DIR/run
        start_staffd
        start_nginx "$(<"$DIR/port")"
    done
}
