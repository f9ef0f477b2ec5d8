module;
#include <vector>
#define QUOTE(text) \
    #text
export module queries;
import <string>;

// This comment goes on \
   in the next line.
constexpr auto query = u8R"sql(
    select ")" from t -- )sql is not the end
)sql";

template <typename T> requires (sizeof(T) > 1)
struct Row final
{
    std::vector<::std::string> cells{ "a\"b"s, R"(\)", "id"_column };
    long double length = 1'000.5_km + 0x1.8p-3L;
    auto operator<=>(const Row&) const = default;

    /* Digraphs still count. */
    bool empty() const <% return not cells<:0:>.size() and L'\'' != 0b1'0; %>
};
