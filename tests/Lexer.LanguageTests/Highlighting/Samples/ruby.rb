#!/usr/bin/env ruby
=begin
A bill, split between guests. 🚀
=end
class Bill
  class << self
    def /(guests) = new.total / guests / 1.0e0
  end

  WORDS = %w[soup [of the day] #{raw}] + %i(a b)
  PRICE = %r{\A\d{1,3}#{Regexp.escape(".")}\d+\z}x

  def paid?(sum, if: nil, tip: 0x1F + 1_000r)
    parts = sum.to_s.split /,/
    mark = parts.empty? ? ?- : :"odd #{sum % 2}"
    @note = "#@owner owes #{parts.map { |part| "<#{part}>" }.join('}')} #$0"
    self.class.name =~ /=#{mark}/i && $' != `whoami`
  end

  def to_s = format(<<~HEAD, <<-'FOOT') # two bodies follow
    Total: #{total +
      1} \#{plain}
  HEAD
    No #{hole} here.
  FOOT
end
__END__
Not code: "
