; To reverse a list twice is to leave it as it was. The induction needs a lemma.
(declare-datatype List (par (a) ((nil) (cons (head a) (tail (List a))))))

(define-fun-rec append (par (a) (((xs (List a)) (ys (List a))) (List a)))
  (match xs ((nil ys)
             ((cons x rest) (cons x (append rest ys))))))

(define-fun-rec reverse (par (a) (((xs (List a))) (List a)))
  (match xs ((nil (_ nil a))
             ((cons x rest) (append (reverse rest) (cons x (_ nil a)))))))

(prove (par (a) (forall ((xs (List a))) (= (reverse (reverse xs)) xs))))
