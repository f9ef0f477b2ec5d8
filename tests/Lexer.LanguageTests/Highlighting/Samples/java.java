package shapes;

/** A shape with an area. */
@java.lang.SuppressWarnings("unused")
public sealed interface Shape permits Shape.Circle, Shape.Other {
    @interface Unit { }
    record Circle(double radius) implements Shape { }
    non-sealed interface Other extends Shape { }

    String HELP = """
        Say "area" or \""" to quit, \
        // and this is no comment.
        """;

    static double area(Shape record) {
        // An escape ends this comment: \u000a var caf\u00e9 = '\'';
        long mask = 0xFF_FFL >>> 0b1_0;
        return switch (record) {
            case Circle c when c.radius() > 0x1.8p-3 -> Math.PI * c.radius() * c.radius();
            default -> { yield -1.e3d; }
        };
    }
}
