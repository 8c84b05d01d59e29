m4_dnl A user's template, with every documented macro and every key of the polynomial tables.
emit_begin_header
emit_begin_declarations
#define emit_NAME()_INPUTS emit_value(<%inputs%>)
double emit_name()(const double *x);
emit_end_declarations
emit_end_header
emit_begin_source
/* emit_value(<%name%>) emit_value(<%NAME%>) emit_value(<%kind%>)
 * orders emit_value(<%first_order%>) to emit_value(<%last_order%>), range emit_value(<%is_range%>), central emit_value(<%central%>)
 * emit_if_value(<%version%>, <%has a version%>, <%has none%>), emit_if_value(<%command%>, <%has a command%>), emit_if_value(<%absent%>, <%present%>, <%absent%>)
 * emit_count(<%terms%>) terms, emit_count(<%absent%>) absent
emit_rows(<%terms%>, <% * term $1; $2; $3; $4; $5; $6;$7
%>)emit_rows(<%polynomials%>, <% * polynomial $1; $2; $3
%>)emit_rows(<%variables%>, <% * variable $1; $2; $3
%>) */
m4_ifelse(emit_count(<%terms%>), 0, <%emit_error(<%no terms%>)%>)m4_dnl
double emit_name()(const double *x)
{
    return emit_rows(<%terms%>, <%$2.0 * $4%>, <% + %>);
}
emit_header()/* back in the header */
emit_source()/* back in the source */
