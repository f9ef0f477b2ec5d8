package shop

/** Reports the stock. /* Comments nest. */ Still a comment. */
enum Size:
  case Small, Large

final case class Item(name: String, `type`: Size, price: Double = 1_000.5e-1d) {
  def unary_! : Boolean = price <= 0xFFL
  def +:(other: Item): List[Item] = other :: this :: Nil // an operator
}

@main def report(): Unit = {
  val item = Item("bolt \"M4\"", Size.Small)
  val marks = List('a', '\'', '"', '\u0041', 'symbol)
  println(s"${item.name.map { c => s"[$c]" }} costs $$5, $"net$"")
  println(f"${item.price}%.2f" + raw"\d+")
  println(s"""All "marks":
    |$marks"""".stripMargin)
  val plain = """no $holes \ here"""
  val page = <ul class="stock" id={item.name}><!-- one --><li>It's {plain} {{</li><br/></ul>
  if (marks.size<3) println(page) else"none"
}
