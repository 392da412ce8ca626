/*
 * The least that a FastCGI service on this database can do: one prepared look-up of a login, one
 * prepared fetch, and JSON with no escaping. floor SOCKET DATABASE_SOCKET DATABASE_USER
 */
#include <fcgiapp.h>
#include <mysql.h>
#include <signal.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <unistd.h>

#define FETCH \
    "SELECT uuid, email, full_name, phone, `rank`, status, created_at FROM member WHERE tenant_id = ?"

enum {
    WORKERS = 4,
    COLUMNS = 7,
    WIDTH = 400
};

static const char *const names[COLUMNS] = {"id",   "email",  "name",   "phone",
                                           "rank", "status", "created"};
static char cells[COLUMNS][WIDTH];

static MYSQL_STMT *prepare(MYSQL *mysql, const char *sql)
{
    MYSQL_STMT *statement = mysql_stmt_init(mysql);
    MYSQL_BIND results[COLUMNS];

    for (int i = 0; i < COLUMNS; i++)
        results[i] = (MYSQL_BIND){
            .buffer_type = MYSQL_TYPE_STRING, .buffer = cells[i], .buffer_length = WIDTH};
    if (mysql_stmt_prepare(statement, sql, strlen(sql)) ||
        mysql_stmt_bind_result(statement, results))
        exit(EXIT_FAILURE);
    return statement;
}

static bool execute(MYSQL_STMT *statement, char *first, char *second)
{
    MYSQL_BIND params[] = {
        {.buffer_type = MYSQL_TYPE_STRING, .buffer = first, .buffer_length = strlen(first)},
        {.buffer_type = MYSQL_TYPE_STRING, .buffer = second, .buffer_length = strlen(second)},
    };

    return !mysql_stmt_bind_param(statement, params) && !mysql_stmt_execute(statement);
}

static void print_rows(MYSQL_STMT *statement, FCGX_Stream *out)
{
    FCGX_PutS("Content-Type: application/json\r\n\r\n[", out);
    for (int row = 0; mysql_stmt_fetch(statement) == 0; row++) {
        for (int i = 0; i < COLUMNS; i++)
            FCGX_FPrintF(out, "%s\"%s\":\"%s\"", i ? "," : row ? ",{" : "{", names[i], cells[i]);
        FCGX_PutS("}", out);
    }
    FCGX_PutS("]", out);
}

static int serve(int listener, const char *database_socket, const char *user)
{
    MYSQL *mysql = mysql_init(NULL);
    FCGX_Request request;

    if (!mysql_real_connect(mysql, NULL, user, NULL, "staffd", 0, database_socket, 0))
        return EXIT_FAILURE;
    MYSQL_STMT *login =
        prepare(mysql, "SELECT tenant_id FROM login WHERE uuid = ? AND ended_at IS NULL");
    MYSQL_STMT *one = prepare(mysql, FETCH " AND uuid = ?");
    MYSQL_STMT *list = prepare(mysql, FETCH " ORDER BY full_name, id LIMIT 20");

    FCGX_InitRequest(&request, listener, 0);
    signal(SIGTERM, SIG_DFL);
    while (FCGX_Accept_r(&request) >= 0) {
        char *token = FCGX_GetParam("HTTP_AUTHORIZATION", request.envp);
        char *id = FCGX_GetParam("QUERY_STRING", request.envp);
        bool is_known = token && execute(login, token, token) && mysql_stmt_fetch(login) == 0 &&
                        mysql_stmt_fetch(login) == MYSQL_NO_DATA;

        if (is_known && execute(*id ? one : list, cells[0], id))
            print_rows(*id ? one : list, request.out);
        else
            FCGX_PutS("Status: 401\r\n\r\n", request.out);
    }
    return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
    if (argc != 4 || FCGX_Init() != 0)
        return EXIT_FAILURE;

    int listener = FCGX_OpenSocket(argv[1], 1024);
    for (int i = 1; i < WORKERS; i++) {
        if (fork() == 0) {
            prctl(PR_SET_PDEATHSIG, SIGKILL);
            break;
        }
    }
    return serve(listener, argv[2], argv[3]);
}
