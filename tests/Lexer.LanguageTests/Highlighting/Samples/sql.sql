\echo Building the shop's tables
/* The stock. /* Comments nest. */ Still a comment. */
CREATE TABLE "Order ""Lines""" (
    id      integer PRIMARY KEY,
    `group` VarChar(20) DEFAULT 'it''s new', -- a doubled quote
    price   numeric(8, 2) CHECK (price >= .5e-1),
    tags    text[]
);

insert into stock values (0x1F, N'bolt', E'a\'b\n', 'C:\', X'CAFE', U&'\00e9');

CREATE FUNCTION label(integer) RETURNS text AS $body$
    SELECT $$it's $$ || $1;
$body$ LANGUAGE sql;

Select s.id::text, s.tags[1], s.data ->> 'name', total$net
From stock As s
Where s.price <> :price And s.id In (?, @next, $2)
  And s.note = 'two
lines'
Order By 1 Desc;
