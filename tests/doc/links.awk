# Reports each relative link in the given Markdown pages whose file or heading does not exist.

# The anchor that GitHub gives a heading.
function anchor_of(heading) {
    sub(/^#+ /, "", heading)
    gsub(/[]!"#$%&'()*+,.\/:;<=>?@[\\^`{|}~]/, "", heading)
    gsub(/ /, "-", heading)
    return tolower(heading)
}

function has_heading(page, anchor,    line, in_code, found) {
    while ((getline line <page) > 0) {
        if (line ~ /^```/)
            in_code = !in_code
        else if (!in_code && line ~ /^#+ / && anchor_of(line) == anchor)
            found = 1
    }
    close(page)
    return found
}

function resolves(link,    parts, path) {
    split(link, parts, "#")
    path = FILENAME
    if (parts[1] != "") {
        sub(/[^\/]*$/, "", path)
        path = path parts[1]
    }
    if (link ~ /#/)
        return has_heading("./" path, parts[2])
    return path ~ /^[A-Za-z0-9_.\/-]+$/ && system("test -e ./" path) == 0
}

FNR == 1 { fenced = 0 }
/^```/ { fenced = !fenced }
!fenced && !/^    / {
    rest = $0
    gsub(/`[^`]*`/, "", rest)
    while (match(rest, /\][(][^)]*[)]/)) {
        link = substr(rest, RSTART + 2, RLENGTH - 3)
        rest = substr(rest, RSTART + RLENGTH)
        if (link !~ /^[a-z]+:/ && !resolves(link)) {
            print FILENAME ":" FNR ": broken link " link | "cat >&2"
            status = 1
        }
    }
}
END { exit status }
