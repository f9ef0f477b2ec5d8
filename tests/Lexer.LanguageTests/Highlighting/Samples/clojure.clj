;; Reports the stock of a shop.
(ns shop.stock
  (:require [clojure.string :as str]))

(def ^:private limits {:low 1/2, ::high 0xFFN, :mask 2r1010, :price 1.5e3M, :top ##Inf})

(defn- clean
  "Drops \"quotes\";
  keeps the rest."
  [text]
  (->> (str/split text #"\s+\"")
       (remove #{\" \; \( \\ \newline \u00e9})
       (map #(str %1 \space))))

(defmacro unless [test & body]
  `(let [result# ~test]
     (when-not result# ~@body)))

(let [total' (+ -1 @(atom 2))]
  #_(println 'unused)
  #?(:clj (.println System/out #'clean) :cljs nil)
  #:item{:added #inst "2020-01-01", :total total'})
