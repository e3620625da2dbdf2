; This insertion sort has a bug: it loses an element that is there already.
(declare-datatype List ((nil) (cons (head Int) (tail List))))

(define-fun-rec insert ((x Int) (xs List)) List
  (match xs ((nil (cons x nil))
             ((cons y rest) (ite (< x y) (cons x xs) (ite (= x y) xs (cons y (insert x rest))))))))

(define-fun-rec sort ((xs List)) List
  (match xs ((nil nil)
             ((cons x rest) (insert x (sort rest))))))

(define-fun-rec length ((xs List)) Int
  (match xs ((nil 0)
             ((cons x rest) (+ 1 (length rest))))))

(declare-const input List)
(assert (distinct (length (sort input)) (length input)))
(check-sat)
(get-model)
