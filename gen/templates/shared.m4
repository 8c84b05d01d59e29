m4_divert(-1)
Definitions that every template may use; doc/reference/templates.md describes them.

C is full of apostrophes and number signs, so the quotes change and comments are switched off.
m4_changequote(`<%', `%>')
m4_changecom()

A template has no way to run a program or to write a file.
m4_undefine(<%m4_syscmd%>, <%m4_esyscmd%>, <%m4_builtin%>, <%m4_maketemp%>, <%m4_mkstemp%>,
            <%m4_debugfile%>)

m4_define(<%emit_error%>, <%m4_errprint(m4___file__:m4___line__<%: $1
%>)m4_m4exit(1)%>)

Arguments: the macro, how many arguments it was given, the least and the most that it takes.
m4_define(<%emit_arity_%>, <%m4_ifelse(m4_eval($2 < $3 || $2 > $4), 1,
    <%emit_error(<%wrong number of arguments to $1%>)%>)%>)

m4_define(<%emit_value%>, <%emit_arity_(<%$0%>, $#, 1, 1)m4_ifdef(<%value:$1%>,
    <%m4_defn(<%value:$1%>)%>, <%emit_error(<%there is no value named '$1'%>)%>)%>)

m4_define(<%emit_if_value%>,
    <%emit_arity_(<%$0%>, $#, 2, 3)m4_ifdef(<%value:$1%>, <%$2%>, <%$3%>)%>)

m4_define(<%emit_name%>, <%m4_defn(<%value:name%>)%>)
m4_define(<%emit_NAME%>, <%m4_defn(<%value:NAME%>)%>)

m4_define(<%emit_count%>,
    <%emit_arity_(<%$0%>, $#, 1, 1)m4_ifdef(<%count:$1%>, <%m4_defn(<%count:$1%>)%>, <%0<%%>%>)%>)

The empty quotes keep the last word of a row from joining the call that follows it.
m4_define(<%emit_rows%>, <%emit_arity_(<%$0%>, $#, 2, 3)m4_ifdef(<%rows:$1%>,
    <%m4_pushdef(<%emit_row_%>, <%$2<%%>%>)m4_pushdef(<%emit_between_%>, <%$3<%%>%>)m4_dnl
m4_indir(<%rows:$1%>)m4_popdef(<%emit_row_%>, <%emit_between_%>)%>)%>)

Marks that certab-gen removes as it sorts the output into two files: see gen/emit/quote.c.
m4_define(<%emit_header%>, m4_format(<%%c%d%>, 1, 401))
m4_define(<%emit_source%>, m4_format(<%%c%d%>, 1, 402))

m4_define(<%emit_banner%>, <%/* Made by certab-gen emit_value(<%version%>). Do not edit. To remake it in the current folder:
 *     emit_value(<%banner_command%>)
 * This code may be used, changed and distributed without any condition. */%>)

What ode compile states of a solution. The argument describes the accuracy at a point.
m4_define(<%emit_solution_facts_%>, <%/* Equation:  emit_value(<%equation%>)
 * Initial:   emit_value(<%initial%>) at x = emit_value(<%from%>)
 * Domain:    emit_value(<%domain%>)
 * Accuracy:  every result is a proved enclosure. $1
 * Size:      emit_value(<%kibibytes%>) KiB, in emit_value(<%pieces%>) pieces and emit_value(<%derivative_pieces%>) for the derivative */%>)

m4_define(<%emit_begin_header%>, <%emit_header()emit_banner
#ifndef CERTAB_EMITTED_<%%>emit_name()_H
#define CERTAB_EMITTED_<%%>emit_name()_H%>)

m4_define(<%emit_end_header%>, <%#endif%>)

m4_define(<%emit_begin_declarations%>, <%#ifdef __cplusplus
extern "C" {
#endif%>)

m4_define(<%emit_end_declarations%>, <%#ifdef __cplusplus
}
#endif%>)

m4_define(<%emit_begin_source%>, <%emit_source()emit_banner
#include "emit_name.h"

/* Bounds must keep every bit: this refuses options such as -fsingle-precision-constant. */
typedef char emit_name()_needs_double_constants[sizeof 0x1p0 == sizeof(double) ? 1 : -1];%>)

m4_divert(0)m4_dnl
