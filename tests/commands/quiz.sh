# The quiz's hints, and its primes.
# shellcheck shell=bash

# For p = 47: n = 12, M = 3, ⌊R⌋ = 0 6 9 11, ⌊Q⌋ = 6 9 11 13, γ = 52, the main term is 109, and h = 5.
# In Corollary 4.3, β₀ = 12, the rows add −20, 14 and 54, and W = 48.
# Takes the method, the step, the answers with a wrong one last, and the words that it must get.
hints() {
    exits 0 -c "p 47; method $1; quiz; goto step $2; $3"
    tr '\n' ' ' <out | sed 's/.*No: //' >reply
    has reply "$4"
}

test_a_hint_fits_the_mistake() {
    hints 4.2 1 11 'add 1 before you divide'
    hints 4.2 1 48 'divided by 4'
    hints 4.2 4 7 'rounded up'
    hints 4.2 4 '6; 18' 'root alone'
    hints 4.2 4 '6; 19' 'not halved'
    hints 4.2 3 '0; 5' 'left out the 1'
    hints 4.2 7 15 'missed the last row'
    hints 4.2 8 20 'missed row 0'
    hints 4.2 8 39 'added the last row'
    hints 4.2 9 65 'is not in γ'
    hints 4.2 10 327 'division by 3'
    hints 4.2 10 111 'sign of the last term'
    hints 4.2 11 223 'division by 3'
    hints 4.2 11 57 'away twice'
    hints 4.2 11 213 'Mind the sign'
    hints 4.2 11 1000 'Take twice γ'
    hints 4.1 10 5 'division by 3'
    hints 4.1 10 213 'fraction is taken away'
    hints 4.1 11 -99 'division by 3'
    hints 4.3 3 '6; 6' 'Double it'
    hints 4.3 4 '6; 9; 20' 'Only the sign'
    hints 4.3 7 18 'Row 0 is not in W'
    hints 4.3 8 37 'division by 3'
    hints 4.3 8 29 'β₀ is taken away'
}

test_a_reply_fits_the_wrong_choice() {
    exits 0 -c 'proof 4.1; quiz all; 3.2'
    has out 'This proof does use that'
    exits 0 -c 'proof 2.4; quiz all; band 1'
    has out 'runs from √103 to (1 + √717)/2'
}

test_a_random_prime_in_a_quiz_can_be_done_by_hand() {
    local p previous=103
    hfloor --format csv -c "quiz$(printf '; p random; eval p%.0s' {1..60})" | grep -oE '(^p,|^)[0-9]+$' | tr -d p, >primes
    same "$(grep -c . primes)" 60
    while read -r p; do
        ((p >= 19 && p <= 83 && p != previous)) || fail "$p was picked after $previous"
        previous=$p
    done <primes
    exits 0 -c 'quiz; p random 900..910'
    has out 'p = 907'
}
