! The model beside this file, in the form that AUTO calls.
subroutine func(ndim, u, icp, par, ijac, f, dfdu, dfdp)
  implicit none
  integer, intent(in) :: ndim, icp(*), ijac
  double precision, intent(in) :: u(ndim), par(*)
  double precision, intent(out) :: f(ndim)
  double precision, intent(inout) :: dfdu(ndim, ndim), dfdp(ndim, *)
  associate (v => u(1), m => u(2), h => u(3), n => u(4))
    f(1) = par(1) - 120 * m**3 * h * (v - 50) - 36 * n**4 * (v + 77) - 0.3d0 * (v + 54.4d0)
    f(2) = 0.1d0 * (1 - m) * (v + 40) / (1 - exp(-(v + 40) / 10)) - 4 * exp(-(v + 65) / 18) * m
    f(3) = 0.07d0 * exp(-(v + 65) / 20) * (1 - h) - h / (1 + exp(-(v + 35) / 10))
    f(4) = 0.01d0 * (1 - n) * (v + 55) / (1 - exp(-(v + 55) / 10)) - 0.125d0 * exp(-(v + 65) / 80) * n
  end associate
end subroutine

subroutine stpnt(ndim, u, par, t)
  implicit none
  integer, intent(in) :: ndim
  double precision, intent(inout) :: u(ndim), par(*)
  double precision, intent(in) :: t
  par(1) = 0
  u = [-64.99972d0, 0.0529342d0, 0.596111d0, 0.317681d0]
end subroutine

subroutine bcnd
end subroutine
subroutine icnd
end subroutine
subroutine fopt
end subroutine
subroutine pvls
end subroutine
