# For each class of proper subgroups K of a near-field's multiplicative group, or
# if not `isComplete` of maximal ones, the order of K and of the point stabilizer
# in the 2-closure of V:K. They were computed by an independent backtrack search
# and with COCO2P; for order 13^4, as the stabilizers of the orbits in GL(4, 13).
return [
  rec(field := ZassenhausNearField(1), isComplete := true, orders := [
    [1, 1], [2, 2], [3, 3], [4, 4], [6, 12], [8, 16]]),
  rec(field := ZassenhausNearField(2), isComplete := true, orders := [
    [1, 1], [2, 2], [3, 3], [4, 4], [5, 5], [6, 6], [8, 8], [10, 10], [15, 15],
    [20, 20], [24, 48], [30, 30], [40, 40]]),
  rec(field := ZassenhausNearField(3), isComplete := true, orders := [
    [1, 1], [2, 2], [3, 3], [4, 4], [4, 4], [6, 6], [8, 8], [8, 8], [8, 16], [12, 24],
    [16, 32], [24, 72]]),
  rec(field := ZassenhausNearField(4), isComplete := true, orders := [
    [1, 1], [2, 2], [3, 3], [4, 4], [4, 4], [6, 6], [8, 8], [8, 8], [8, 8], [11, 11],
    [12, 12], [16, 16], [22, 22], [24, 24], [33, 33], [44, 44], [44, 44], [48, 48],
    [66, 66], [88, 88], [88, 88], [88, 88], [132, 132], [176, 176], [264, 264]]),
  rec(field := ZassenhausNearField(5), isComplete := true, orders := [
    [1, 1], [2, 2], [3, 3], [4, 4], [5, 5], [6, 6], [8, 8], [10, 10], [12, 12],
    [20, 40], [24, 48]]),
  rec(field := ZassenhausNearField(6), isComplete := true, orders := [
    [1, 1], [2, 2], [3, 3], [4, 4], [5, 5], [6, 6], [7, 7], [8, 8], [10, 10], [12, 12],
    [14, 14], [20, 20], [21, 21], [24, 24], [28, 28], [35, 35], [42, 42], [56, 56],
    [70, 70], [84, 84], [120, 240], [140, 140], [168, 168]]),
  rec(field := ZassenhausNearField(7), isComplete := true, orders := [
    [1, 1], [2, 2], [3, 3], [4, 4], [5, 5], [6, 6], [8, 8], [10, 10], [12, 12],
    [20, 20], [24, 24], [29, 29], [58, 58], [87, 87], [116, 116], [120, 120],
    [145, 145], [174, 174], [232, 232], [290, 290], [348, 348], [580, 580], [696, 696]]),
  rec(field := DicksonNearField(3, 2, 1), isComplete := true, orders := [
    [1, 1], [2, 2], [4, 8], [4, 8], [4, 8]]),
  rec(field := DicksonNearField(5, 2, 1), isComplete := true, orders := [
    [1, 1], [2, 2], [3, 3], [4, 4], [6, 12], [8, 8], [12, 24]]),
  rec(field := DicksonNearField(7, 2, 1), isComplete := true, orders := [
    [1, 1], [2, 2], [3, 3], [4, 4], [4, 4], [4, 4], [6, 6], [8, 8], [8, 8], [8, 16],
    [12, 12], [12, 12], [12, 12], [16, 32], [24, 48], [24, 72], [24, 72]]),
  rec(field := DicksonNearField(9, 2, 1), isComplete := true, orders := [
    [1, 1], [2, 2], [4, 4], [5, 5], [8, 8], [10, 20], [16, 16], [20, 40], [40, 160]]),
  rec(field := DicksonNearField(11, 2, 1), isComplete := true, orders := [
    [1, 1], [2, 2], [3, 3], [4, 4], [4, 4], [4, 4], [5, 5], [6, 6], [8, 8], [10, 10],
    [12, 12], [12, 12], [12, 24], [15, 15], [20, 20], [20, 20], [20, 20], [24, 48],
    [30, 30], [40, 40], [60, 60], [60, 60], [60, 120]]),
  rec(field := DicksonNearField(17, 2, 1), isComplete := true, orders := [
    [1, 1], [2, 2], [3, 3], [4, 4], [6, 6], [8, 8], [9, 9], [12, 12], [16, 16],
    [18, 36], [24, 24], [32, 32], [36, 72], [48, 48], [72, 144], [96, 96], [144, 288]]),
  rec(field := DicksonNearField(19, 2, 1), isComplete := true, orders := [
    [1, 1], [2, 2], [3, 3], [4, 4], [4, 4], [4, 4], [5, 5], [6, 6], [8, 8], [9, 9],
    [10, 10], [12, 12], [12, 12], [12, 12], [15, 15], [18, 18], [20, 20], [20, 20],
    [20, 40], [24, 24], [30, 30], [36, 36], [36, 36], [36, 36], [40, 80], [45, 45],
    [60, 60], [60, 60], [60, 120], [72, 72], [90, 90], [120, 240], [180, 180],
    [180, 180], [180, 360]]),
  rec(field := DicksonNearField(29, 2, 1), isComplete := true, orders := [
    [1, 1], [2, 2], [3, 3], [4, 4], [5, 5], [6, 6], [7, 7], [8, 8], [10, 10], [12, 12],
    [14, 14], [15, 15], [20, 20], [21, 21], [24, 24], [28, 28], [30, 60], [35, 35],
    [40, 40], [42, 42], [56, 56], [60, 120], [70, 70], [84, 84], [105, 105], [120, 240],
    [140, 140], [168, 168], [210, 420], [280, 280], [420, 840]]),
  rec(field := DicksonNearField(13, 4, 1), isComplete := false, orders := [
    [1680, 1680], [4080, 8160], [5712, 5712], [9520, 38080], [14280, 57120]]),
  rec(field := DicksonNearField(13, 4, 2), isComplete := false, orders := [
    [1680, 1680], [4080, 8160], [5712, 5712], [9520, 38080], [14280, 57120]]),
  rec(field := DicksonNearField(169, 2, 1), isComplete := false, orders := [
    [1680, 1680], [4080, 8160], [5712, 5712], [9520, 38080], [14280, 57120]])];
