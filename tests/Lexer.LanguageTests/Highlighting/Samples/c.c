/* Prints a table of masks. */
#include <stdio.h>
#include "masks.h"

#define SHOW(line) \
    printf(#line " = %lu\n", mask_ ## line)

// This comment goes on \
   in the next line.
static constexpr unsigned long mask_low = 0b1111'0000UL;
static const double scale = 0x1.8p-3 + .5e+2f;

/* early */ # if defined(WIDE)
static const wchar_t *title = L"caf\u00e9 \
au lait";
%:endif

int main(void)
<%
    char marks<:3:> = { '\'', '"', u8'\\' };
    [[maybe_unused]] _BitInt(7) small = 3wb;
    SHOW(low); /\
* a spliced comment *\
/
    return marks[0] >= 1 ? 0 : sizeof scale;
%>
