#include "core/import/columns.h"

#include "base/text.h"
#include "base/unicode.h"

#include <string.h>

static const struct {
    const char *name;
    const char *keys;
} columns[] = {
    [COLUMN_EMAIL] =
        {"email",
         "email mail emailaddress mailaddress workemail useremail correo correoelectronico direcciondecorreo"
         " direcciondecorreoelectronico postaelettronica indirizzoemail correioeletronico correioelectronico enderecodeemail"},
    [COLUMN_FIRST_NAME] =
        {"first_name",
         "firstname first givenname forename nombre nombres primernombre nome primeironome nomeproprio"},
    [COLUMN_LAST_NAME] =
        {"last_name",
         "lastname last surname familyname apellido apellidos primerapellido apellidopaterno cognome"
         " sobrenome sobrenomes apelido ultimonome"},
    [COLUMN_SECOND_LAST_NAME] =
        {"second_last_name",
         "secondlastname secondsurname 2ndlastname lastname2 segundoapellido apellidomaterno"
         " secondocognome segundosobrenome segundoapelido"},
    [COLUMN_FULL_NAME] =
        {"full_name",
         "fullname name displayname employeename nombrecompleto nombreyapellidos nomecompleto nomeecognome nominativo"},
    [COLUMN_PHONE] =
        {"phone",
         "phone phonenumber telephone telephonenumber tel mobile mobilephone mobilenumber cell cellphone telefono"
         " numerodetelefono numeroditelefono movil celular cellulare telefone telemovel"},
    [COLUMN_USERNAME] =
        {"username",
         "username login usuario nombredeusuario nomeutente utente nomedeusuario utilizador nomedeutilizador"},
    [COLUMN_RANK] = {"rank",
                     "rank accesslevel rango grado niveldeacceso niveldeacesso livellodiaccesso"},
    [COLUMN_UNIT_CODE] =
        {"unit_code",
         "unitcode unit centercode centrecode center centre branch branchcode unidad codigodeunidad centro"
         " codigodecentro codigodelcentro sucursal unita codiceunita codicecentro sede filiale unidade"
         " codigodaunidade codigodocentro filial"},
    [COLUMN_ROLES] = {"roles", "roles role rolecodes rol ruolo ruoli papel papeis funcao funcoes"},
    [COLUMN_START_DATE] =
        {"start_date",
         "startdate start hiredate joindate joiningdate firstday fechadeinicio fechainicio fechadealta"
         " fechadeingreso inicio datainizio datadiinizio dataassunzione datadiassunzione datadeinicio"
         " datainicio datadeadmissao admissao"},
    [COLUMN_LEAVE_DATE] =
        {"leave_date",
         "leavedate leavingdate enddate end terminationdate lastday fechadefin fechafin fechadebaja"
         " fechadesalida datafine datadifine datacessazione datadicessazione datadiuscita datadesaida"
         " datadetermino datadefim datadedesligamento"},
    [COLUMN_PASSWORD_HASH] =
        {"password_hash",
         "passwordhash hash hashedpassword password hashdecontrasena contrasena hashpassword"
         " hashdellapassword hashdasenha hashdesenha senha"},
    [IMPORT_COLUMNS] = {0},
};

const char *import_column_name(enum import_column column)
{
    return columns[column].name;
}

const char *import_header_key(TALLOC_CTX *ctx, const char *header)
{
    char *key = unicode_fold(ctx, header);
    char *end = key;

    for (const char *at = key; *at; at++)
        if ((unsigned char)*at >= 0x80 || strchr(ASCII_ALNUM, *at))
            *end++ = *at;
    *end = '\0';
    return key;
}

enum import_column import_column_for(TALLOC_CTX *ctx, const char *header)
{
    /* A hint such as "Start date (DD/MM/YYYY)" is no part of the name. */
    const char *key =
        import_header_key(ctx, unicode_tidy(ctx, text_slice(ctx, header, strcspn(header, "(["))));
    enum import_column column = 0;

    while (column < IMPORT_COLUMNS && !text_has_word(columns[column].keys, key))
        column++;
    return column;
}
