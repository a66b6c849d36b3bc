export const id = 768;
export const ids = [768];
export const modules = {

/***/ 75768:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);



/***/ })

};
