<?php
// What floor.c does, as a PHP application would: a persistent connection and two prepared statements.

$db = new PDO("mysql:unix_socket={$_SERVER['DATABASE_SOCKET']};dbname=staffd;charset=utf8mb4", $_SERVER['DATABASE_USER'], null, [
    PDO::ATTR_PERSISTENT => true,
    PDO::ATTR_DEFAULT_FETCH_MODE => PDO::FETCH_ASSOC,
]);

$login = $db->prepare('SELECT tenant_id FROM login WHERE uuid = ? AND ended_at IS NULL');
$login->execute([$_SERVER['HTTP_AUTHORIZATION'] ?? '']);
$tenant = $login->fetchColumn();
if (!$tenant) {
    http_response_code(401);
    exit;
}

$id = $_SERVER['QUERY_STRING'];
$members = $db->prepare('SELECT uuid, email, full_name, phone, `rank`, status, created_at FROM member WHERE tenant_id = ?'
    . ($id ? ' AND uuid = ?' : ' ORDER BY full_name, id LIMIT 20'));
$members->execute($id ? [$tenant, $id] : [$tenant]);
header('Content-Type: application/json');
echo json_encode($members->fetchAll());
