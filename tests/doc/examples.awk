# Writes each example of a Markdown page to a file in `folder`, named by its line: N.sh for a block of
# sh or a command of a console block, N.shown for that command's output, N.c for a block of C, and
# N.make for a makefile.

function start(suffix) {
    close(file)
    file = sprintf("%s/%04d.%s", folder, FNR, suffix)
}

# A fragment becomes the body of main.
function write_c() {
    if (code !~ /int main\(/) {
        includes = includes "#include <certab.h>\n#include <math.h>\n#include <stdio.h>\n"
        code = "int main(void)\n{\n" code "}\n"
    }
    printf "%s%s", includes, code >file
    includes = code = ""
}

/^```/ {
    if (kind == "c")
        write_c()
    kind = substr($0, 4)
    if (kind == "c" || kind == "sh" || kind == "make")
        start(kind)
    next
}
kind == "c" && /^#include/ { includes = includes $0 "\n"; next }
kind == "c" { code = code $0 "\n" }
kind == "console" && /^\$ / {
    start("sh")
    print substr($0, 3) >file
    close(file)
    sub(/sh$/, "shown", file)
    next
}
kind == "sh" || kind == "console" || kind == "make" { print >file }
