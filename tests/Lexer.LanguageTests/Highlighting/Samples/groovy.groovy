#!/usr/bin/env groovy
/* Reports the stock of a shop. */
@groovy.transform.Canonical
class Item {
    String name
    BigDecimal price = 1_000.50G
}

def items = (1..<4).collect { new Item("item $it", it / 2) }
def total = items*.price.sum() / items.size() // a division
def code = ~/[A-Z]{2}\/\d+$/
assert 'AB/12' ==~ code && 0xFF !in [1, 2]

def folder = $/C:\shop/$$cash/${items[0]?.name ?: 'none'}$/end/$
println "First: $items.first.name, all: ${items.collect { "<${it.name}>" }.join(', ')} \$"
println """Total "due":
    ${total}"""
println '''No $holes
    in 'here'.'''

switch (folder.class.name) {
    case /java.$total/ -> println 1.5e3d
    default -> total /= 2
}
